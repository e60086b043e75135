package io.github.staticlib.archive.hiding;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.staticlib.archive.hiding.SourceName.Role;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DemangledTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          a::W::name[abi:cxx11]() const                 | a::W::name() const  | a::W | FUNCTION
          b::T* a::make<b::T, 3>(int)                   | a::make<b::T, 3>(int) | a  | FUNCTION
          void (*a::f<int>())(int)                      | a::f<int>()         | a    | FUNCTION
          decltype ({parm#1}.x()) a::f<int>(int)        | a::f<int>(int)      | a    | FUNCTION
          std::enable_if<(1)<(3), int>::type a::f<1>()  | a::f<1>()           | a    | FUNCTION
          a::W::operator()(int)                         | a::W::operator()(int) | a::W | FUNCTION
          a::W::operator b::T() const                   | a::W::operator b::T() const | a::W | FUNCTION
          bool a::operator< <int>(a::W)                 | a::operator< <int>(a::W) | a | FUNCTION
          a::operators::f()                             | a::operators::f() | a::operators | FUNCTION
          virtual thunk to a::W::~W()                   | a::W::~W()          | a::W | FUNCTION
          guard variable for a::f(int) const::n         | a::f(int) const     | a    | VARIABLE
          a::f()::{lambda()#1}::operator()() const      | a::f()              | a    | FUNCTION
          TLS wrapper function for a::t                 | a::t                | a    | VARIABLE
          thread-local initialization routine for a::t  | a::t                | a    | VARIABLE
          VTT for a::W<b::T>                            | a::W<b::T>::`vtable' | a::W<b::T> | TABLE
          construction vtable for b::T-in-a::W          | a::W::`vtable'      | a::W | TABLE
          typeinfo name for a::W                        | a::W::`typeinfo name' | a::W | TABLE
          """)
  void readsItaniumNames(String text, String signature, String scope, Role role) {
    assertParts(DemangledText.parseItanium(text), signature, scope, role);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          void __cdecl `dynamic initializer for 'a::g''(void) | a::g          | a    | VARIABLE
          void __cdecl a::f<`int b::g(void)'::`1'::L>(void) | a::f<`int b::g()'::`1'::L>() | a | FUNCTION
          public: virtual class b::T * __cdecl a::W::f(void) | a::W::f()      | a::W | FUNCTION
          int `int & __cdecl a::f(void)'::`2'::$TSS0    | a::f()              | a    | VARIABLE
          void (__cdecl *a::hook)(int)                  | a::hook             | a    | VARIABLE
          const a::W::`vftable'{for `b::T'}             | a::W::`vftable'{for `b::T'} | a::W | TABLE
          struct a::W `RTTI Type Descriptor'            | a::W::`RTTI Type Descriptor' | a::W | TABLE
          [thunk]: public: void __cdecl a::W::f`adjustor{8}'(void) | a::W::f() | a::W | FUNCTION
          """)
  void readsMicrosoftNames(String text, String signature, String scope, Role role) {
    assertParts(DemangledText.parseMicrosoft(text), signature, scope, role);
  }

  private static void assertParts(SourceName name, String signature, String scope, Role role) {
    assertThat(List.of(name.signature(), name.scope(), name.role()))
        .containsExactly(signature, scope, role);
  }

  @Test
  void listsTheNamesThatATemplateIsMadeOf() {
    assertThat(DemangledText.parseItanium("std::v<b::T, 5ul>::f<long>(C&) const::n").mentioned())
        .containsExactly("std::v", "b::T", "C");
  }

  @Test
  void anyTextHasAScopeThatStartsItsName() {
    String[] pieces =
        "a|::|<|>|(|)|{|}|[|`|'| |*|operator|decltype| const|vtable for |`2'".split("\\|", -1);
    Random random = new Random(3);
    for (int round = 0; round < 20_000; round++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(12), 0, pieces.length).forEach(i -> text.append(pieces[i]));

      SourceName name =
          round % 2 == 0
              ? DemangledText.parseItanium(text.toString())
              : DemangledText.parseMicrosoft(text.toString());

      assertThat(name.spellings().get(0)).startsWith(name.scope());
    }
  }
}
