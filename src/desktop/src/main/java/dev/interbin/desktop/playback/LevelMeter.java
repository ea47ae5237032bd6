package dev.interbin.desktop.playback;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.device.Capture;
import dev.interbin.desktop.controls.PlotCanvas;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.frame.CurrentFrame;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Sources;
import dev.interbin.engine.Method;
import dev.interbin.engine.Units;
import dev.interbin.plot.Box;
import dev.interbin.plot.Digits;
import dev.interbin.plot.Figure;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Theme;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;

/** The input's level, with marks for clipping and for dropped samples. */
public final class LevelMeter {
    private static final double FLOOR_DBFS = -72;

    private LevelMeter() {}

    public static Node create(Settings settings, Sources sources, CurrentFrame frame, Transport transport) {
        PlotCanvas meter = new PlotCanvas(() -> Optional.<Figure>of((surface, box) -> paint(
                surface,
                box,
                settings.theme.get(),
                Units.toDecibels(transport.inputLevel().get()),
                sources.live().get())));
        meter.setPrefSize(460, 20);
        Ui.identify(meter, "Input level", "The loudest recent sample, with a mark if the input clipped");
        Tooltip.install(meter, new Tooltip(meter.getAccessibleHelp()));
        meter.repaintOn(frame.result());
        Ui.nowAndOnChange(new Throttle(transport, 200, meter::repaint), transport.inputLevel());
        return meter;
    }

    private static void paint(Surface surface, Box box, Theme theme, double level, Optional<Capture> capture) {
        boolean clips = capture.filter(Capture::isClipping).isPresent();
        double y = Math.rint(box.height() / 2);
        surface.fillRect(8, y - 4, 160, 8, theme.grid());
        surface.fillRect(
                8,
                y - 4,
                Math.rint(160 * Math.max(0, Math.min(1, 1 - level / FLOOR_DBFS))),
                8,
                level > -6 ? theme.of(Method.PMI) : theme.of(Method.FIT));
        surface.fillRect(172, y - 8, 36, 16, clips ? theme.alarm() : theme.grid());
        surface.label("CLIP", 190, y, 0.5, clips ? Theme.LIGHT.plot() : Theme.faded(theme.mutedText(), 0.6));
        surface.label(
                level > Units.SILENCE_DBFS / 2 ? Digits.fixed(level, 0) + " dBFS" : tr("silent"),
                272,
                y,
                1,
                theme.mutedText());
        capture.filter(open -> open.droppedSamples() > 0)
                .ifPresent(open ->
                        surface.label(tr("{0} samples dropped", open.droppedSamples()), 286, y, 0, theme.alarm()));
    }
}
