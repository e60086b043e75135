import static org.junit.jupiter.api.Assertions.assertTrue;

import org.example.hashing.Hashing;
import org.junit.jupiter.api.Test;

class UserTest {
  @Test
  void hashes() {
    assertTrue(Hashing.hex("SHA-256", "abc").startsWith("ba7816bf"));
  }
}
