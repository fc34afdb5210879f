package dev.halfstep.parameter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.halfstep.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class ParameterTest {
  /** When a release adds parameters, add their lines to the file. Never change one. */
  @Test
  void everyReleasedParameterKeepsItsIndexIdKeyRangeAndDefault() throws IOException {
    List<String> released =
        Files.readAllLines(Checkout.path("presets/src/test/resources/released-parameters.txt"));
    assertEquals(
        released,
        Parameter.ALL.stream()
            .limit(released.size())
            .map(
                each ->
                    "%d %d %s: %s (default %s)"
                        .formatted(
                            each.index(),
                            each.id(),
                            each.key(),
                            each.range().describe(),
                            each.range().format(each.initial())))
            .toList());
  }
}
