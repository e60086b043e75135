import static org.junit.jupiter.api.Assertions.assertEquals;

import newer.Codec;
import org.junit.jupiter.api.Test;

class CodecTest {
  @Test
  void findsTheLibraryAlthoughItIsNotInTheMainJar() {
    assertEquals("version 2, call 1", Codec.describe());
  }
}
