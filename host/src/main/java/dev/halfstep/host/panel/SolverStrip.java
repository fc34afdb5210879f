package dev.halfstep.host.panel;

import com.formdev.flatlaf.util.UIScale;
import dev.halfstep.method.Method;
import dev.halfstep.preset.FactoryPresets;
import dev.halfstep.preset.Parameter;
import java.awt.BorderLayout;
import java.awt.Graphics2D;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** Method, Alpha, Oversampling and Phase, with a sentence on the method and the Unstable light. */
@SuppressWarnings("serial")
final class SolverStrip extends Drawn {
  private final Light unstable = new Light();

  SolverStrip(Binder binder) {
    setLayout(new BorderLayout());
    JLabel sentence = Theme.label(" ", 13, Theme.TEXT);
    JComboBox<String> method =
        binder.menu(
            Parameter.METHOD, index -> FactoryPresets.solver(Method.values()[index]).name());
    JComboBox<String> order =
        binder.menu(
            Parameter.ORDER, index -> Parameter.ORDER.range().display(index).replace("-", " → "));
    JPanel choices =
        Theme.row(
            18,
            Theme.captioned("Method", method),
            Theme.captioned("Oversampling", binder.buttons(Parameter.OVERSAMPLING, "")),
            Theme.captioned("Phase", binder.buttons(Parameter.PHASE, "")),
            Theme.captioned("Order", order));
    JPanel middle = Theme.clear(new JPanel(new BorderLayout(0, UIScale.scale(4))));
    middle.add(choices, BorderLayout.WEST);
    middle.add(Theme.pad(sentence, 4, 0), BorderLayout.SOUTH);
    add(
        Theme.pad(
            Theme.border(
                binder.knob(Parameter.ALPHA, Theme.TEXT, Theme.ACCENT),
                Theme.pad(middle, 4, 0),
                unstable),
            6,
            14));
    binder.follow(
        settings -> sentence.setText(FactoryPresets.solver(settings.method()).description()));
  }

  void display(boolean isUnstable) {
    if (unstable.lit != isUnstable) {
      unstable.lit = isUnstable;
      unstable.getAccessibleContext().setAccessibleDescription(isUnstable ? "on" : "off");
      unstable.repaint();
    }
  }

  @Override
  void draw(Graphics2D g, double width, double height) {
    plate(g, width, height, Theme.PLATE);
  }

  private static final class Light extends Drawn {
    boolean lit;

    Light() {
      super("Unstable", 76, 60);
      setToolTipText(
          "Lit while the trapezoid rule stands in for a method that diverged. Raise Oversampling or"
              + " lower Drive.");
    }

    @Override
    void draw(Graphics2D g, double width, double height) {
      Theme.lamp(g, width / 2, height / 2 - 8, Theme.ALARM, lit);
      Theme.text(
          g,
          "UNSTABLE",
          Theme.engraved(9.5),
          lit ? Theme.ALARM : Theme.DIM,
          width / 2,
          height / 2 + 18,
          0.5);
    }
  }
}
