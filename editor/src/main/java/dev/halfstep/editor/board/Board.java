package dev.halfstep.editor.board;

import dev.halfstep.asset.FileKey;
import dev.halfstep.editor.control.ControlFactory;
import dev.halfstep.editor.effect.Effect;
import dev.halfstep.editor.files.FileChooser;
import dev.halfstep.editor.widget.Theme;
import dev.halfstep.editor.widget.Widget;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.parameter.Pedal;
import dev.halfstep.parameter.Slot;
import dev.halfstep.preset.Preset;
import dev.halfstep.preset.Settings;
import dev.halfstep.preset.selection.BoardLayout;
import dev.halfstep.preset.selection.PresetSelection;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The pedals in the order of the signal path. Where they do not all fit, those that the user opened
 * last stay open, and then those that are on.
 */
public final class Board extends Widget {
  private final Effect effect;
  private final PresetSelection selection;
  private final Map<Pedal, Enclosure> enclosures = new HashMap<>();
  private final Map<Pedal, Widget> foldedOnes = new HashMap<>();
  private final AddPedalButton addButton;
  private final BiConsumer<Slot, FileChooser> showSchematic;

  /** All the pedals, the one with the best claim to be open first. */
  private final List<Pedal> claims = new ArrayList<>(Pedal.ALL);

  /**
   * The sound that they were last made for. A footswitch changes none, so nothing moves under it.
   */
  private @Nullable String claimedFor;

  private int namings;

  /** Those that have been seen switched on since then, and so stay when they are switched off. */
  private final Set<Pedal> used = new HashSet<>();

  private @Nullable Drag drag;

  /** A pedal that is being dragged, where it was, and how far it has been moved. */
  private record Drag(Pedal pedal, double left, double moved) {}

  public Board(
      Effect effect,
      ControlFactory factory,
      PresetSelection selection,
      Consumer<String> say,
      BiConsumer<Slot, FileChooser> showSchematic) {
    super("Board", Role.PANEL);
    this.showSchematic = showSchematic;
    this.effect = effect;
    this.selection = selection;
    Map<Slot, FileChooser> choosers = new LinkedHashMap<>();
    for (Pedal pedal : Pedal.ALL) {
      Slot slot = pedal.slot();
      Enclosure enclosure =
          slot == null
              ? new BuiltInPedal(pedal, factory, this)
              : new CustomPedal(
                  slot,
                  factory,
                  choosers.computeIfAbsent(
                      slot, own -> new FileChooser(FileKey.of(own), effect, selection, say)),
                  this);
      enclosures.put(pedal, add(enclosure, 0, 0, 0, Enclosure.HEIGHT));
      foldedOnes.put(
          pedal,
          add(
              new FoldedPedal(enclosure, factory, this),
              0,
              0,
              FoldedPedal.WIDTH,
              Enclosure.HEIGHT));
    }
    addButton =
        add(new AddPedalButton(this, choosers), 0, 134, AddPedalButton.WIDTH, AddPedalButton.WIDTH);
  }

  private Enclosure enclosure(Pedal pedal) {
    return Objects.requireNonNull(enclosures.get(pedal));
  }

  private Widget folded(Pedal pedal) {
    return Objects.requireNonNull(foldedOnes.get(pedal));
  }

  /** Returns whichever of the two shows. */
  private Widget face(Pedal pedal) {
    return enclosure(pedal).isVisible() ? enclosure(pedal) : folded(pedal);
  }

  private BoardLayout layout() {
    return selection.comparison().layout();
  }

  boolean shows(Pedal pedal) {
    return used.contains(pedal) || layout().shows(pedal, effect.settings());
  }

  private List<Pedal> shown() {
    return Pedal.row(effect.settings()).stream().filter(this::shows).toList();
  }

  /** Returns a change that switches a pedal on at the end of the row. */
  UnaryOperator<Settings> adding(Pedal pedal) {
    return settings -> {
      List<Pedal> row = new ArrayList<>(Pedal.row(settings));
      row.remove(pedal);
      row.add(pedal);
      return settings.with(Pedal.valuesFor(row)).with(pedal.footswitch(), 1);
    };
  }

  void add(Pedal pedal) {
    effect.load(adding(pedal));
    welcome(pedal);
  }

  /** Shows a pedal that has just been added, open. */
  void welcome(Pedal pedal) {
    selection.setLayout(layout().showing(pedal, true));
    fold(pedal, false);
  }

  /**
   * A slot is emptied too, so that a project which no longer uses it does not carry its circuit.
   */
  void remove(Pedal pedal) {
    Slot slot = pedal.slot();
    if (slot != null) {
      selection.loader().cancel(List.of(FileKey.of(slot)));
    }
    effect.load(
        settings -> slot == null ? settings.with(pedal.footswitch(), 0) : emptied(slot, settings));
    used.remove(pedal);
    selection.setLayout(layout().showing(pedal, false));
  }

  private static Settings emptied(Slot slot, Settings settings) {
    Settings result = settings.with(FileKey.of(slot), FileKey.of(slot).initial());
    for (Parameter parameter : slot.parameters()) {
      result = result.with(parameter, parameter.initial());
    }
    return result;
  }

  void fold(Pedal pedal, boolean fold) {
    selection.setLayout(layout().folding(pedal, fold));
    keepOpen(pedal);
    refresh();
    if (surface().focused() instanceof DragHandle) {
      surface()
          .focus(
              surface().widgets().stream()
                  .filter(widget -> widget instanceof DragHandle handle && handle.holds(pedal))
                  .findAny()
                  .orElse(null));
    }
  }

  void showSchematic(Slot slot, FileChooser chooser) {
    showSchematic.accept(slot, chooser);
  }

  /** Gives a pedal the best claim to be open. */
  void keepOpen(Pedal pedal) {
    claims.remove(pedal);
    claims.add(0, pedal);
  }

  /** Moves a pedal by so many places among those that show. */
  void shift(Pedal pedal, int places) {
    List<Pedal> shown = shown();
    moveTo(pedal, Math.max(0, Math.min(shown.size() - 1, shown.indexOf(pedal) + places)));
  }

  private void moveTo(Pedal pedal, int place) {
    List<Pedal> shown = shown();
    if (place != shown.indexOf(pedal)) {
      List<Pedal> row = new ArrayList<>(Pedal.row(effect.settings()));
      int target = row.indexOf(shown.get(place));
      row.remove(pedal);
      row.add(target, pedal);
      effect.load(settings -> settings.with(Pedal.valuesFor(row)));
    }
  }

  void drag(Pedal pedal, double moved) {
    drag =
        new Drag(
            pedal,
            drag == null ? face(pedal).bounds().getX() - bounds().getX() : drag.left(),
            moved);
  }

  /** Ends a drag, with the pedal in its new place or its old one. */
  void drop(boolean keep) {
    Drag ended = drag;
    drag = null;
    if (ended != null && keep && shows(ended.pedal())) {
      moveTo(ended.pedal(), placeOf(ended));
    }
  }

  /** Returns the place whose left edge would be nearest to where the pedal is. */
  private int placeOf(Drag dragged) {
    int place = 0;
    double left = 0;
    for (Pedal other : shown()) {
      double width = other.equals(dragged.pedal()) ? 0 : face(other).width();
      place += width > 0 && dragged.left() + dragged.moved() > left + width / 2 ? 1 : 0;
      left += width;
    }
    return place;
  }

  @Override
  protected void refresh() {
    renewClaims();
    List<Pedal> row = new ArrayList<>(shown());
    addButton.setVisible(row.size() < Pedal.ALL.size());
    chooseWhatIsOpen(row);
    if (drag != null && row.contains(drag.pedal())) {
      int place = placeOf(drag);
      row.remove(drag.pedal());
      row.add(place, drag.pedal());
    }
    double left = 0;
    for (Pedal pedal : row) {
      Widget face = face(pedal);
      face.setLeft(
          drag != null && drag.pedal().equals(pedal)
              ? Math.max(0, Math.min(width() - face.width(), drag.left() + drag.moved()))
              : left);
      left += face.width();
    }
    addButton.setLeft(left + 2);
    bringToFront(row.stream().map(this::face).toList());
    bringToFront(drag == null ? List.of(addButton) : List.of(face(drag.pedal())));
  }

  private void renewClaims() {
    Settings settings = effect.settings();
    Preset preset = selection.current();
    String now =
        preset != null && preset.kind() == Preset.Kind.SOUND
            ? preset.name()
            : Objects.requireNonNullElse(claimedFor, "");
    boolean isAnother =
        claimedFor == null || (!now.equals(claimedFor) && namings == selection.namings());
    claimedFor = now;
    namings = selection.namings();
    if (isAnother) {
      used.clear();
      claims.sort(
          Comparator.comparing((Pedal pedal) -> !settings.isOn(pedal.footswitch()))
              .thenComparing(pedal -> pedal.placeIn(settings)));
    }
    for (Pedal pedal : Pedal.ALL) {
      if (settings.isOn(pedal.footswitch())
          && used.add(pedal)
          && !enclosure(pedal).isVisible()
          && !folded(pedal).isVisible()) {
        keepOpen(pedal);
      }
    }
  }

  private void chooseWhatIsOpen(List<Pedal> row) {
    double room =
        width()
            - row.size() * FoldedPedal.WIDTH
            - (addButton.isVisible() ? AddPedalButton.WIDTH + 4 : 0);
    for (Pedal pedal : claims) {
      Enclosure enclosure = enclosure(pedal);
      double wide = row.contains(pedal) ? enclosure.wantedWidth() : Double.POSITIVE_INFINITY;
      boolean open = !layout().isFolded(pedal) && wide - FoldedPedal.WIDTH <= room;
      if (open) {
        room -= wide - FoldedPedal.WIDTH;
        enclosure.setPlace(enclosure.bounds().getX() - bounds().getX(), 0, wide);
      }
      enclosure.setVisible(open);
      folded(pedal).setVisible(!open && row.contains(pedal));
    }
  }

  @Override
  protected void draw(Graphics2D g) {
    Theme.shade(
        g, new Rectangle2D.Double(0, 148, width(), 7), new Color(0x4a4e58), new Color(0x101114));
  }
}
