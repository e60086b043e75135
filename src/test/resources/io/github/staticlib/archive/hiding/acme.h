#include <exception>
#include <functional>
#include <string>

struct HeaderOnlyFailure {
  int code;
};

namespace acme {
struct Failure : std::exception {
  ~Failure() override;
};
struct Named {
  virtual ~Named();
  virtual std::string name() const = 0;
};
struct Counted {
  virtual ~Counted();
  virtual int count() const = 0;
};
struct Widget : Named, virtual Counted {
  Widget();
  std::string name() const override;
  int count() const override;
};
inline int &calls() {
  static int count = Widget().count();
  return count;
}
template <class T> T twice(T value);
extern thread_local std::string label;
int dep_version();
void fail(int how);
}

template <> struct std::hash<acme::Widget> {
  size_t operator()(const acme::Widget &) const;
};
