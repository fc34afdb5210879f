package dev.halfstep.editor.panel;

import dev.halfstep.editor.control.ControlFactory;
import dev.halfstep.editor.control.HelpTexts;
import dev.halfstep.editor.control.Knob;
import dev.halfstep.editor.control.MethodMenu;
import dev.halfstep.editor.effect.DisplaySignals;
import dev.halfstep.editor.widget.Button;
import dev.halfstep.editor.widget.Theme;
import dev.halfstep.editor.widget.Widget;
import dev.halfstep.method.Method;
import dev.halfstep.parameter.Antialiasing;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.preset.FactoryPresets;
import dev.halfstep.preset.Settings;
import dev.halfstep.preset.selection.PresetSelection;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the circuits are run, with a sentence on the method and the Unstable light. */
final class SolverStrip extends Widget {
  static final double HEIGHT = 104;
  private static final double TOP = 30;
  private static final double ROW = 27;
  private static final double GAP = 14;
  private static final double FIRST = 104;
  private static final double ACTION = 90;

  private static final String FACTOR = "Oversampling";

  /** While the factor is lowered: the one that was asked for, and the one that runs. */
  private static final Button.Style ASKED =
      new Button.Style(Theme.KEY, Theme.TEXT, Theme.KEY, Theme.ACCENT, 13);

  private static final Button.Style RUNNING =
      new Button.Style(Theme.ALARM, Theme.WELL, Theme.ALARM, Theme.WELL, 13);

  private record Caption(String text, double x) {}

  private double nextAction;
  private final List<Caption> captions = new ArrayList<>();
  private final ControlFactory factory;
  private final Knob alpha;
  private final List<Button> factors;
  private int loweredFactor;
  private double next = FIRST;

  SolverStrip(
      ControlFactory factory,
      PresetSelection selection,
      DisplaySignals signals,
      boolean inDaw,
      double width) {
    super("Solver", Role.PANEL);
    this.factory = factory;
    alpha = factory.knob(this, Parameter.ALPHA, Theme.TEXT, Theme.ACCENT, FIRST / 2, 6);
    put(factory.methods(), column("Method", inDaw ? 194 : 230));
    factors =
        factory.buttons(
            this, Parameter.OVERSAMPLING, Button.Style.USUAL, column(FACTOR, inDaw ? 214 : 250));
    put(new Lock(selection), column("Lock", 34));
    next += 10;
    put(factory.toggle(Parameter.ANTIALIAS, "Anti-aliasing"), column("Aliases", 112));
    if (inDaw) {
      Parameter offline = Parameter.OFFLINE_OVERSAMPLING;
      put(
          factory.menu(offline, offline.range()::display, i -> HelpTexts.of(offline)),
          column("Offline", 72));
    }
    factory.buttons(this, Parameter.PHASE, Button.Style.USUAL, column("Phase", inDaw ? 170 : 184));
    Widget order =
        factory.menu(
            Parameter.ORDER, i -> Parameter.ORDER.range().display(i).replace("-", " → "), i -> "");
    put(order, column("Order", width - 16 - next));
    add(new Sentence(factory), FIRST, 68, width - FIRST - 130 - 3 * ACTION, 24);
    Button error = factory.toggle(Parameter.LISTEN, "Hear error");
    error.setStyle(new Button.Style(Theme.KEY, Theme.TEXT, Theme.ALARM, Theme.WELL, 13));
    nextAction = width - 122 - 3 * ACTION;
    addAction(error);
    add(new Light(signals), width - 122, 64, 110, 32);
  }

  /** Puts a button in the lower row, which has room for three. */
  void addAction(Widget button) {
    add(button, nextAction, 66, ACTION - 4, ROW);
    nextAction += ACTION;
  }

  @Override
  protected void refresh() {
    boolean acts = factory.settings().method() == Method.ALPHA;
    alpha.setColours(acts ? Theme.TEXT : Theme.EDGE, acts ? Theme.ACCENT : Theme.EDGE);
    loweredFactor = factory.signals().loweredFactor();
    for (int i = 0; i < factors.size(); i++) {
      Button.Style lowered = loweredFactor == 1 << i ? RUNNING : ASKED;
      factors.get(i).setStyle(loweredFactor == 0 ? Button.Style.USUAL : lowered);
    }
  }

  @Override
  public String reading() {
    return loweredFactor == 0 ? "" : FACTOR + " lowered to " + loweredFactor + "×";
  }

  private Rectangle2D column(String caption, double width) {
    captions.add(new Caption(caption, next));
    next += width + GAP;
    return new Rectangle2D.Double(next - width - GAP, TOP, width, ROW);
  }

  private void put(Widget control, Rectangle2D at) {
    add(control, at.getX(), at.getY(), at.getWidth(), at.getHeight());
  }

  @Override
  protected void draw(Graphics2D g) {
    Theme.plate(g, width(), height(), Theme.PLATE);
    for (Caption caption : captions) {
      boolean warns = loweredFactor != 0 && caption.text().equals(FACTOR);
      Theme.caption(
          g,
          warns ? reading() : caption.text(),
          warns ? Theme.ALARM : Theme.DIM,
          caption.x() + 1,
          TOP - 8,
          0);
    }
  }

  private static final class Lock extends Button {
    Lock(PresetSelection selection) {
      super(
          "Lock",
          "",
          () -> selection.comparison().locked(),
          () -> selection.setLocked(!selection.comparison().locked()));
      setHint("Keeps Method, Alpha and Oversampling while you browse sounds.");
    }

    @Override
    protected void drawFace(Graphics2D g, Color ink) {
      double x = width() / 2;
      double lift = isOn() ? 0 : 2;
      Path2D shackle = new Path2D.Double();
      shackle.moveTo(x - 3.5, 13);
      shackle.append(new Arc2D.Double(x - 3.5, 6.5 - lift, 7, 7, 180, -180, Arc2D.OPEN), true);
      shackle.lineTo(x + 3.5, isOn() ? 13 : 9);
      Theme.stroke(g, shackle, ink, 1.6);
      Theme.fill(g, Theme.box(x - 6, 12.5, 12, 8.5, 2), ink);
    }
  }

  private static final class Sentence extends Widget {
    private final ControlFactory factory;
    private @Nullable Settings shown;
    private String about = "";
    private String remark = "";

    Sentence(ControlFactory factory) {
      super("About the method", Role.LABEL);
      this.factory = factory;
    }

    @Override
    protected void refresh() {
      if (!factory.settings().equals(shown)) {
        shown = factory.settings();
        String antialiasing = Antialiasing.remark(shown);
        about = FactoryPresets.solver(shown.method()).description();
        remark = antialiasing.isEmpty() ? "" : " Anti-aliasing " + antialiasing + ".";
        remark += MethodMenu.substitutes(shown);
      }
    }

    @Override
    public String reading() {
      return about + remark;
    }

    @Override
    protected void draw(Graphics2D g) {
      Font font = Theme.plain(13);
      String start = Theme.shorten(about, font, width() - 8 - Theme.width(remark, font));
      Theme.text(g, start, font, Theme.TEXT, 1, 17, 0);
      Theme.text(g, remark, font, Theme.ACCENT, 5 + Theme.width(start, font), 17, 0);
    }
  }

  private static final class Light extends Widget {
    private final DisplaySignals signals;
    private boolean lit;

    Light(DisplaySignals signals) {
      super("Unstable", Role.LABEL);
      this.signals = signals;
      setHint(
          "Lit while the trapezoid rule stands in for a method that diverged. Raise Oversampling or"
              + " lower Drive.");
    }

    @Override
    protected void refresh() {
      lit = signals.isUnstable();
    }

    @Override
    public String reading() {
      return lit ? "on" : "off";
    }

    @Override
    protected void draw(Graphics2D g) {
      Theme.caption(g, name(), lit ? Theme.ALARM : Theme.DIM, width() - 31, 19.5, 1);
      Theme.lamp(g, width() - 16, 16, Theme.ALARM, lit);
    }
  }
}
