#include <zlib.h>

#include <string>

extern "C" int demo() { return std::string(40, 'x').size() + adler32(1, nullptr, 0); }
