int codec_version(void);

int maths_add(int n) { return codec_version() + n; }
