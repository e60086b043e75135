package io.github.staticlib.archive.hiding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.staticlib.archive.Demangler;
import io.github.staticlib.archive.hiding.HidingPlan.Member;
import io.github.staticlib.objectfile.ObjectFile;
import io.github.staticlib.objectfile.ObjectFormat;
import io.github.staticlib.objectfile.Symbol;
import io.github.staticlib.objectfile.Symbol.Kind;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.platform.Platform.Abi;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
class HidingPlanTest {
  private static final Map<Character, Kind> KINDS =
      Map.of('T', Kind.STRONG, 'W', Kind.WEAK, 'C', Kind.COMMON, 'U', Kind.UNDEFINED);

  private Platform platform = new Platform("linux", List.of("x86_64"), Abi.DEFAULT);
  private Demangler demangler =
      names -> Tools.run(Path.of("."), "llvm-cxxfilt", names.toArray()).lines().toList();

  @Test
  void hidesWhatIsDefinedAndNotExported() throws IOException {
    HidingPlan plan =
        plan(
            "demo_*",
            "T:demo_open U:inflate U:puts T:Java_a_B_c T:JNI_OnLoad_demo T:staticlib_anchor_1",
            "T:inflate C:table W:hook W:__x86.get_pc_thunk.bx T:main");

    assertThat(plan.renames()).containsOnlyKeys("inflate", "table", "hook");
    assertThat(plan.renames()).containsEntry("inflate", plan.prefix() + "inflate");
    assertThat(plan.warnings()).isEmpty();
  }

  @Test
  void prefixDependsOnTheNameAlone() throws IOException {
    assertThat(plan("a", "T:a").prefix())
        .isEqualTo(plan("b", "T:b").prefix())
        .isNotEqualTo(
            HidingPlan.of(List.of(), Set.of(), "a:b:2", platform, List.of(), demangler).prefix());
  }

  @Test
  void prefixGoesInsideDecorations() throws IOException {
    platform = new Platform("windows", List.of("x86_32"), Abi.MINGW);

    HidingPlan plan =
        plan(
            "open",
            "T:_open@8 T:_f@4 T:@g@8 U:__imp__f@4 T:___emutls_v.t W:.refptr._d U:__imp__Sleep@4",
            "T:_d W:.refptr._outside U:_outside W:__real@3ff80000");

    assertThat(plan.renames().values())
        .map(name -> name.replace(plan.prefix(), "P"))
        .containsOnly("_Pf@4", "@Pg@8", "__imp__Pf@4", "___emutls_v.Pt", ".refptr._Pd", "_Pd");
    plan.renames()
        .forEach(
            (old, renamed) ->
                assertThat(HidingPlan.originalName(renamed, plan.prefix())).contains(old));
    assertThat(HidingPlan.originalName("_open@8", plan.prefix())).isEmpty();
  }

  @Test
  void referencesFollowADefaultVersion() throws IOException {
    assertThat(plan("a", "T:a T:f@@V2 T:g", "U:f U:f@V2 U:g@SYSTEM").renames())
        .containsOnlyKeys("f@@V2", "f", "f@V2", "g");
  }

  @Test
  void standardTemplatesAreHiddenOnlyOverHiddenTypes() throws IOException {
    HidingPlan plan =
        plan(
            "acme::*",
            "T:_ZN4acme1fEv W:_ZNSt6vectorIiE5clearEv W:_ZNSt6vectorIN3dep1TEE5clearEv"
                + " W:_ZN3dep4makeIN4acme1WEEET_v W:DW.ref.__gxx_personality_v0"
                + " W:_ZTIN3dep1TE W:_ZTSN3dep1TE W:DW.ref._ZTIN3dep1TE T:_ZeqN4acme1WES0_");

    assertThat(plan.renames())
        .containsOnlyKeys(
            "_ZNSt6vectorIN3dep1TEE5clearEv",
            "_ZN3dep4makeIN4acme1WEEET_v",
            "_ZTIN3dep1TE",
            "DW.ref._ZTIN3dep1TE");
    assertThat(plan.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a::W::W", "a::W::W(int)", "a::W::W(*)", "_ZN1a1WC1Ei", "a::W", "*::W"})
  void constructorVariantsStayTogether(String pattern) throws IOException {
    assertThat(plan(pattern, "W:_ZN1a1WC1Ei W:_ZN1a1WC2Ei T:_ZN1a1fEv").renames())
        .containsOnlyKeys("_ZN1a1fEv");
  }

  @Test
  void parametersPickAnOverload() throws IOException {
    assertThat(plan("a::f(int)", "T:_ZN1a1fEi T:_ZN1a1fEd").renames())
        .containsOnlyKeys("_ZN1a1fEd");
  }

  @Test
  void saysWhatStaysVisible() throws IOException {
    HidingPlan plan =
        plan(
            "a",
            "T:a T:malloc T:_Znwm T:__wrap_open T:open T:__cxa_throw U:__start_hooks",
            "W:_ZZN3log3getEvE1r U:_ZN3log5writeEv T:OBJC_CLASS_$_View");

    assertThat(plan.renames()).isEmpty();
    assertThat(plan.warnings())
        .map(warning -> warning.substring(warning.indexOf(": ") + 2))
        .containsExactly(
            "malloc, operator new.",
            "__cxa_throw, __wrap_open, open.",
            "OBJC_CLASS_$_View.",
            "inline code of log.",
            "the entries of section hooks.");
  }

  @Test
  void ownExceptionsStayCatchableAndOthersAreNamed() throws IOException {
    HidingPlan plan =
        plan(
            "a::f",
            "T:_ZN1a1fEv U:_ZTIN1a1EE U:_ZTIN3dep1EE W:_ZZN1a1gEvE1n",
            "W:_ZTIN1a1EE T:_ZN1a1ED1Ev",
            "W:_ZTIN3dep1EE T:_ZN3dep1ED1Ev");

    assertThat(plan.renames()).containsKey("_ZTIN3dep1EE").doesNotContainKey("_ZTIN1a1EE");
    assertThat(String.join("\n", plan.warnings()))
        .contains("type information of a::E.", "hidden classes: dep::E.", "variables of a::g are");
  }

  @Test
  void classesBehindACInterfaceAreHidden() throws IOException {
    assertThat(plan("api", "T:api T:_ZTIN3dep1EE T:_ZTSN3dep1EE T:_ZN3dep1ED1Ev").renames())
        .containsOnlyKeys("_ZTIN3dep1EE", "_ZTSN3dep1EE", "_ZN3dep1ED1Ev");
  }

  @Test
  void theStandardLibraryOfRustIsHidden() throws IOException {
    String spawn = "_ZN3std6thread5spawn17h372b48e781a5906aE";
    HidingPlan plan = plan("api", "T:api T:" + spawn);

    assertThat(plan.renames()).containsOnlyKeys(spawn);
    assertThat(plan.warnings()).isEmpty();
  }

  @Test
  void worksWithoutDemanglerAndSaysSo() throws IOException {
    demangler = names -> names;
    String symbols = "W:_ZN1a1WC1Ei W:_ZN1a1WC2Ei T:_ZN1a1fEv";

    HidingPlan plan = plan("_ZN1a1WC1Ei", symbols);

    assertThat(plan.renames()).containsOnlyKeys("_ZN1a1fEv");
    assertThat(plan.warnings()).singleElement().asString().contains("No demangler");
    assertThatThrownBy(() -> plan("a::*", symbols)).hasMessageContaining("No demangler");
  }

  @Test
  void patternThatMatchesNothingFailsWithNearNames() {
    assertThatThrownBy(() -> plan("dmeo_*", "T:zip T:demo_open T:x T:y U:dmeo_hook"))
        .isInstanceOf(BuildFailure.class)
        .hasMessageContaining("<export>dmeo_*</export> matches no symbol")
        .hasMessageContaining("only uses dmeo_hook")
        .hasMessageContaining("Nearest names: demo_open");
  }

  @Test
  void ltoMemberFailsWithTheReason() {
    Member member = new Member("z.a(z.o)", new ObjectFile(ObjectFormat.ELF, null, true, List.of()));

    assertThatThrownBy(
            () -> HidingPlan.of(List.of("a"), Set.of(), "a", platform, List.of(member), demangler))
        .isInstanceOf(BuildFailure.class)
        .hasMessageContainingAll("z.a(z.o)", "link-time optimisation");
  }

  /** Each member is a list of symbols such as {@code T:name}, with the letters of nm. */
  private HidingPlan plan(String export, String... members) throws IOException {
    List<Member> parsed = Stream.of(members).map(HidingPlanTest::member).toList();
    return HidingPlan.of(List.of(export), Set.of(), "a:b:1", platform, parsed, demangler);
  }

  private static Member member(String listing) {
    List<Symbol> symbols =
        Stream.of(listing.split(" ", -1))
            .map(word -> new Symbol(word.substring(2), KINDS.get(word.charAt(0)), false))
            .toList();
    return new Member("a.o", new ObjectFile(ObjectFormat.ELF, null, false, symbols));
  }
}
