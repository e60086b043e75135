#include <string>

extern "C" int text() { return std::stoi(std::string("33")); }
