/* A member that defines nothing but a common symbol. */
__attribute__((common)) int codec_calls;
