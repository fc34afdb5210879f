package dev.halfstep.cli.command;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import dev.halfstep.measure.report.Report;
import dev.halfstep.support.Spelling;

/** Prints a report. */
final class ReportText {
  private ReportText() {}

  static void print(Report report, boolean asJson) {
    Gson gson =
        new GsonBuilder().serializeNulls().setPrettyPrinting().disableHtmlEscaping().create();
    System.out.print(
        asJson ? Spelling.printableJson(gson.toJson(report.asData())) + "\n" : report.asText());
  }
}
