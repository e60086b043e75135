#include "codec.h"

std::string codec::describe() {
  return "version " + std::to_string(VERSION) + ", call " + std::to_string(++calls());
}
