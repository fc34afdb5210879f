package dev.halfstep.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.halfstep.testing.Checkout;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The JVM ignores a pattern that matches nothing, so a rename would silently slow the audio. */
@Tag("slow")
class JvmOptionsTest {
  private static final List<String> METHODS =
      new ClassFileImporter()
              .withImportOption(new ImportOption.DoNotIncludeTests())
              .importPackages("dev.halfstep")
              .stream()
              .flatMap(type -> type.getCodeUnits().stream())
              .map(method -> method.getOwner().getName() + "::" + method.getName())
              .toList();

  static List<String> patterns() throws IOException {
    return (Files.readString(Checkout.path("jit.options"))
            + Files.readString(Checkout.path("jvm.options")))
        .lines()
        .filter(line -> line.startsWith("-XX:CompileCommand=") && line.contains(",dev.halfstep."))
        .map(line -> line.split(",", -1)[1])
        .toList();
  }

  /** A netlist's code is written while the program runs, under this name. */
  private static String generatedMethod() throws ReflectiveOperationException {
    Field name = Class.forName("dev.halfstep.netlist.bytecode.Compiler").getDeclaredField("CLASS");
    name.setAccessible(true);
    return name.get(null).toString().replace('/', '.') + "::run";
  }

  @ParameterizedTest
  @MethodSource("patterns")
  void everyPatternNamesAMethodThatExists(String pattern) throws ReflectiveOperationException {
    Pattern names = Pattern.compile(Pattern.quote(pattern).replace("*", "\\E.*\\Q"));
    assertTrue(
        Stream.concat(METHODS.stream(), Stream.of(generatedMethod()))
            .anyMatch(names.asMatchPredicate()));
  }
}
