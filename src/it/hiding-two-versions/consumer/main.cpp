#include <newer.h>
#include <older.h>

#include <cstdlib>
#include <iostream>

static int allocations;

void *operator new(std::size_t size) {
  allocations++;
  return std::malloc(size);
}
void operator delete(void *memory) noexcept { std::free(memory); }

template <class Refusal>
void show(std::string (*describe)(), void (*fail)(bool)) {
  int before = allocations;
  std::cout << describe() << (allocations > before ? ", our new" : ", another new");
  for (bool own : {true, false}) {
    try {
      fail(own);
    } catch (const Refusal &) {
      std::cout << ", refusal";
    } catch (const std::runtime_error &error) {
      std::cout << ", " << error.what();
    }
  }
  std::cout << '\n';
}

int main() {
  show<older::Refusal>(older::describe, older::fail);
  show<newer::Refusal>(newer::describe, newer::fail);
  std::cout << older::calls() << newer::calls();
}
