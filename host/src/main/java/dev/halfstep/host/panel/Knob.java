package dev.halfstep.host.panel;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import dev.halfstep.plugin.Controls;
import dev.halfstep.preset.Mistake;
import dev.halfstep.preset.Parameter;
import dev.halfstep.preset.Range;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.Point;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Arc2D;
import java.awt.geom.Line2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRole;
import javax.accessibility.AccessibleValue;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;

/** A continuous parameter. It takes a drag, the wheel, keys, a typed value, and a double-click. */
@SuppressWarnings("serial")
final class Knob extends Drawn {
  static final int WIDTH_POINTS = 76;
  static final int HEIGHT_POINTS = 96;
  private static final double DRAG_POINTS = 200;
  private static final double SWEEP_DEGREES = 280;
  private static final int VALUE_TOP = 76;

  private final Parameter parameter;
  private final Controls controls;
  private final Color ink;
  private final Color arc;
  private final JTextField entry = new JTextField();
  private double value;

  Knob(Parameter parameter, Controls controls, Color ink, Color arc) {
    super(parameter.title(), WIDTH_POINTS, HEIGHT_POINTS);
    this.parameter = parameter;
    this.controls = controls;
    this.ink = ink;
    this.arc = arc;
    value = controls.settings().get(parameter);
    setFocusable(true);
    setToolTipText(
        parameter.title() + ": drag, scroll or type. Shift is fine; double-click resets.");
    Mouse mouse = new Mouse();
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
    addMouseWheelListener(mouse);
    addKeyListener(new Keys());
    addFocusListener(onFocusChange(this::repaint));
    prepareEntry();
  }

  private static FocusAdapter onFocusChange(Runnable action) {
    return new FocusAdapter() {
      @Override
      public void focusGained(FocusEvent event) {
        action.run();
      }

      @Override
      public void focusLost(FocusEvent event) {
        action.run();
      }
    };
  }

  void display(double newValue) {
    if (newValue != value) {
      getAccessibleContext()
          .firePropertyChange(AccessibleContext.ACCESSIBLE_VALUE_PROPERTY, value, newValue);
      value = newValue;
      repaint();
    }
  }

  private void set(double newValue) {
    controls.set(parameter, newValue);
    display(newValue);
  }

  /** Rounds to five digits, so that a saved preset is pleasant to read. */
  private void turn(double share) {
    Range range = parameter.range();
    double exact = range.valueAt(Math.max(0, Math.min(1, range.position(value) + share)));
    set(
        BigDecimal.valueOf(exact)
            .setScale(6, RoundingMode.HALF_UP)
            .round(new MathContext(5))
            .doubleValue());
  }

  private void prepareEntry() {
    entry.setVisible(false);
    entry.setHorizontalAlignment(SwingConstants.CENTER);
    entry.setMargin(new Insets(0, 2, 0, 2));
    entry.putClientProperty(
        FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY,
        FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY_NEVER);
    entry.getAccessibleContext().setAccessibleName(parameter.title() + " value");
    entry.addActionListener(
        event -> {
          try {
            set(parameter.parse(entry.getText()));
            requestFocusInWindow();
          } catch (Mistake e) {
            entry.putClientProperty(
                FlatClientProperties.OUTLINE, FlatClientProperties.OUTLINE_ERROR);
            entry.setToolTipText(e.getMessage());
            entry.selectAll();
          }
        });
    entry.registerKeyboardAction(
        event -> requestFocusInWindow(), KeyStroke.getKeyStroke("ESCAPE"), WHEN_FOCUSED);
    entry.addFocusListener(onFocusChange(() -> entry.setVisible(entry.isFocusOwner())));
    place(entry, 0, VALUE_TOP - 2, WIDTH_POINTS, HEIGHT_POINTS - VALUE_TOP + 2);
  }

  private void type(String start) {
    entry.putClientProperty(FlatClientProperties.OUTLINE, null);
    entry.setText(start.isEmpty() ? parameter.range().display(value) : start);
    entry.setVisible(true);
    entry.requestFocusInWindow();
    if (start.isEmpty()) {
      entry.selectAll();
    }
  }

  @Override
  void draw(Graphics2D g, double width, double height) {
    double x = width / 2;
    double y = 47;
    Range range = parameter.range();
    double position = range.position(value);
    double origin = range.min() < 0 ? range.position(0) : 0;
    String title = parameter.title();
    Theme.text(
        g,
        title.substring(title.lastIndexOf(' ') + 1).toUpperCase(Locale.ROOT),
        Theme.engraved(9.5),
        ink,
        x,
        11,
        0.5);
    Theme.stroke(g, sweep(x, y, 0, 1), Theme.alpha(ink, 0.2), 3);
    Theme.stroke(g, sweep(x, y, origin, position), arc, 3);
    for (int blur = 0; blur < 4; blur++) {
      g.setColor(Theme.alpha(Color.BLACK, 0.13));
      g.fill(Theme.circle(x, y + 3, 20 + blur));
    }
    Theme.shade(g, Theme.circle(x, y, 21.5), new Color(0x464a54), new Color(0x0d0e11));
    double angle = Math.toRadians(SWEEP_DEGREES * (position - 0.5));
    for (int rib = 0; rib < 20; rib++) {
      Theme.stroke(
          g,
          ray(x, y, angle + rib * Math.PI / 10, 18.5, 20.8),
          Theme.alpha(Color.BLACK, 0.45),
          1.4);
    }
    Theme.shade(g, Theme.circle(x, y, 16.5), new Color(0x22252b), new Color(0x363a43));
    Theme.stroke(
        g,
        Theme.circle(x, y, 16.5),
        isFocusOwner() ? Theme.TEXT : Theme.alpha(Color.WHITE, 0.12),
        1);
    Theme.stroke(g, ray(x, y, angle, 7, 19), Theme.TEXT, 2.6);
    Theme.text(g, range.display(value), Theme.plain(12), ink, x, 89, 0.5);
  }

  private static Arc2D sweep(double x, double y, double from, double to) {
    return new Arc2D.Double(
        x - 27,
        y - 27,
        54,
        54,
        90 - SWEEP_DEGREES * (from - 0.5),
        -SWEEP_DEGREES * (to - from),
        Arc2D.OPEN);
  }

  private static Line2D ray(double x, double y, double angle, double from, double to) {
    return new Line2D.Double(
        x + from * Math.sin(angle),
        y - from * Math.cos(angle),
        x + to * Math.sin(angle),
        y - to * Math.cos(angle));
  }

  @Override
  public AccessibleContext getAccessibleContext() {
    if (accessibleContext == null) {
      accessibleContext = new Access();
    }
    return accessibleContext;
  }

  private final class Mouse extends MouseAdapter {
    private Point last = new Point();

    @Override
    public void mousePressed(MouseEvent event) {
      last = event.getPoint();
      requestFocusInWindow();
    }

    @Override
    public void mouseClicked(MouseEvent event) {
      if (SwingUtilities.isLeftMouseButton(event) && event.getClickCount() == 2) {
        set(parameter.initial());
      } else if (SwingUtilities.isLeftMouseButton(event)
          && UIScale.unscale(event.getY()) > VALUE_TOP) {
        type("");
      }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      if (SwingUtilities.isLeftMouseButton(event)) {
        turn(
            UIScale.unscale((float) (last.y - event.getY() + event.getX() - last.x))
                / DRAG_POINTS
                * (event.isShiftDown() ? 0.1 : 1));
        last = event.getPoint();
      }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
      turn(-event.getPreciseWheelRotation() * (event.isShiftDown() ? 0.0025 : 0.025));
    }
  }

  private final class Keys extends KeyAdapter {
    @Override
    public void keyPressed(KeyEvent event) {
      double step = event.isShiftDown() ? 0.001 : 0.01;
      switch (event.getKeyCode()) {
        case KeyEvent.VK_UP, KeyEvent.VK_RIGHT -> turn(step);
        case KeyEvent.VK_DOWN, KeyEvent.VK_LEFT -> turn(-step);
        case KeyEvent.VK_PAGE_UP -> turn(0.1);
        case KeyEvent.VK_PAGE_DOWN -> turn(-0.1);
        case KeyEvent.VK_HOME -> turn(-1);
        case KeyEvent.VK_END -> turn(1);
        case KeyEvent.VK_DELETE -> set(parameter.initial());
        case KeyEvent.VK_ENTER -> type("");
        default -> {}
      }
    }

    @Override
    public void keyTyped(KeyEvent event) {
      if ("0123456789+-.,".indexOf(event.getKeyChar()) >= 0) {
        type(String.valueOf(event.getKeyChar()));
      }
    }
  }

  private final class Access extends AccessibleJPanel implements AccessibleValue {
    @Override
    public AccessibleRole getAccessibleRole() {
      return AccessibleRole.SLIDER;
    }

    @Override
    public AccessibleValue getAccessibleValue() {
      return this;
    }

    @Override
    public Number getCurrentAccessibleValue() {
      return value;
    }

    @Override
    public boolean setCurrentAccessibleValue(Number wanted) {
      set(
          Math.max(
              parameter.range().min(), Math.min(parameter.range().max(), wanted.doubleValue())));
      return true;
    }

    @Override
    public Number getMinimumAccessibleValue() {
      return parameter.range().min();
    }

    @Override
    public Number getMaximumAccessibleValue() {
      return parameter.range().max();
    }
  }
}
