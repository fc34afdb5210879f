package dev.halfstep.host.live;

import dev.halfstep.host.board.Input;
import dev.halfstep.host.board.MidiSetup;
import dev.halfstep.host.board.Monitor;
import dev.halfstep.host.device.Connection;
import dev.halfstep.host.panel.EffectPanel;
import dev.halfstep.host.panel.Theme;
import java.awt.AWTError;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.Timer;

/** The window around the panel, with the device's controls and its status below. */
public final class LiveWindow {
  private static final int FRAME_MILLIS = 33;

  private final Session session;
  private final JLabel device = Theme.label("", 12, Theme.DIM);
  private final JLabel figures = Theme.label("", 12, Theme.DIM);

  private LiveWindow(Session session) {
    this.session = session;
  }

  /** Returns whether there is a display, and a Java that can draw on it. */
  public static boolean isPossible() {
    try {
      return !GraphicsEnvironment.isHeadless()
          && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
    } catch (AWTError | LinkageError e) {
      return false;
    }
  }

  /** Shows the window, and returns when the user has closed it. */
  public static void show(Session session) throws InterruptedException {
    CountDownLatch closed = new CountDownLatch(1);
    SwingUtilities.invokeLater(
        () -> {
          Theme.install();
          new LiveWindow(session).open(closed);
        });
    closed.await();
  }

  private void open(CountDownLatch closed) {
    EffectPanel panel = new EffectPanel(session.board, session.presets, session.midi);
    JFrame frame = new JFrame("Halfstep");
    frame.setIconImage(Theme.icon());
    frame.add(panel, BorderLayout.CENTER);
    frame.add(statusBar(frame), BorderLayout.SOUTH);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            closed.countDown();
          }
        });
    Runnable refresh =
        () -> {
          panel.refresh();
          refreshStatus();
        };
    refresh.run();
    frame.pack();
    frame.setMinimumSize(new Dimension(frame.getWidth(), frame.getHeight() * 7 / 8));
    frame.setLocationRelativeTo(null);
    frame.setVisible(true);
    new Timer(FRAME_MILLIS, event -> refresh.run()).start();
  }

  private JComponent statusBar(JFrame frame) {
    JComboBox<Input> input = new JComboBox<>(Input.values());
    input.setSelectedItem(session.board.input());
    input.setEnabled(session.board.listens());
    input.getAccessibleContext().setAccessibleName("Input");
    input.addActionListener(
        event -> session.board.setInput(input.getItemAt(input.getSelectedIndex())));
    JButton choose = new JButton("Device…");
    choose.addActionListener(
        event ->
            DeviceDialog.ask(frame, session.connection.inUse())
                .ifPresent(session.connection::choose));
    device.setPreferredSize(new Dimension(0, 0));
    JPanel bar = Theme.border(Theme.row(8, choose, input, channelMenu()), device, figures);
    bar.setOpaque(true);
    bar.setBackground(Theme.WELL);
    return Theme.pad(bar, 6, 16);
  }

  private JComponent channelMenu() {
    JComboBox<String> menu =
        new JComboBox<>(
            IntStream.rangeClosed(MidiSetup.ALL, MidiSetup.CHANNELS)
                .mapToObj(channel -> "MIDI " + MidiSetup.channelText(channel))
                .toArray(String[]::new));
    menu.setMaximumRowCount(menu.getItemCount());
    menu.setSelectedIndex(session.midi.setup().channel());
    menu.getAccessibleContext().setAccessibleName("MIDI channel");
    menu.addActionListener(event -> session.midi.setChannel(menu.getSelectedIndex()));
    return menu;
  }

  private void refreshStatus() {
    Connection.Status status = session.connection.status();
    Monitor monitor = session.board.monitor();
    device.setText(
        status.connected() ? status.text() : "<html>" + status.text().replace("<", "&lt;"));
    device.setForeground(status.connected() ? Theme.DIM : Theme.ALARM);
    figures.setText(
        status.connected()
            ? String.format(
                Locale.ROOT,
                "CPU %.0f %%      Dropouts %d      Latency %.1f ms",
                monitor.loadPercent(),
                monitor.dropouts(),
                status.latencyMillis())
            : "");
  }
}
