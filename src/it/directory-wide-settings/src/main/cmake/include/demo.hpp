extern "C" int demo();
