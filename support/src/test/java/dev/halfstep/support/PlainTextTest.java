package dev.halfstep.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainTextTest {
  private static final String PROSE =
      "* This is the tone of the pedal, and it is the one that they made for the stage\n";

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
  void westernTextReadsTheSameInEveryCharsetHoweverShortOrWordy(String charset) {
    for (String text :
        List.of("C1 a b 1µ", "name = Café Crème – n°2", "1,2", PROSE.repeat(40) + "C1 a b 1µ\n")) {
      assertEquals(text, PlainText.decode(text.getBytes(Charset.forName(charset))));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE"})
  void unicodeKeepsAnyScript(String charset) {
    for (String text : List.of("* Схема усилителя\nR1 a b 1kΩ", "name = 私のリード")) {
      assertEquals(text, PlainText.decode(text.getBytes(Charset.forName(charset))));
    }
  }

  @Test
  void anEmptyFileIsEmptyText() {
    assertEquals("", PlainText.decode(new byte[0]));
  }

  @Test
  void whatIsNotTextOrIsTooLongIsRefusedByName() {
    assertEquals(
        "a.wav is not a text file; check that it is the right file",
        refusal(new byte[] {'R', 'I', 'F', 'F', 36, 0, 0, 0, 'W', 'A', 'V', 'E'}));
    assertEquals(
        "a.wav is larger than the limit of 1 MB; check that it is the right file",
        refusal(new byte[1_000_001]));
  }

  private static String refusal(byte[] bytes) {
    return assertThrows(
            UserException.class, () -> PlainText.read(new ByteArrayInputStream(bytes), "a.wav", 1))
        .getMessage();
  }
}
