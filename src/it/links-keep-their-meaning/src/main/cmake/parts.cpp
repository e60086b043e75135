#include <string>

std::string greeting(30, 'x');
extern "C" int greeting_size() { return greeting.size(); }
