extern int codec_calls;

int codec_version(void) {
  codec_calls++;
  return 40;
}
