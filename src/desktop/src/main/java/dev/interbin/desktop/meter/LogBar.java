package dev.interbin.desktop.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.meter.LogFigure;
import dev.interbin.analysis.meter.LogPoint;
import dev.interbin.desktop.controls.Bar;
import dev.interbin.desktop.controls.MenuItems;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.view.ViewContext;
import dev.interbin.plot.Digits;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.Property;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import org.kordamp.ikonli.feather.Feather;

/** The controls of the Meter's Over time mode. */
final class LogBar extends Bar {
    LogBar(ViewContext context, Meter meter) {
        super("view-controls");
        LogModel model = meter.log;
        MenuButton figures = Ui.named(new MenuButton("Figures"), "Shown figures", "The figures to follow over time");
        figures.getItems()
                .addAll(
                        MenuItems.check("Level", "", model.shows(LogFigure.Kind.LEVEL)),
                        MenuItems.check("Loudness", "", model.shows(LogFigure.Kind.LOUDNESS)),
                        MenuItems.check("One band", "", model.shows(LogFigure.Kind.BAND)),
                        MenuItems.check("Frequency", "", model.shows(LogFigure.Kind.FREQUENCY)),
                        MenuItems.check("THD", "", model.shows(LogFigure.Kind.THD)),
                        MenuItems.check("THD+N", "", model.shows(LogFigure.Kind.THD_N)));
        Node every = Ui.sized(
                Ui.choice(
                        "Interval",
                        "The time that each point stands for",
                        LogModel.INTERVALS_SECONDS,
                        seconds -> tr("Every {0} s", Digits.plain(seconds)),
                        model.everySeconds),
                116);
        Node band = Ui.sized(
                Ui.choice(
                        "Logged band",
                        "The third octave to follow",
                        IntStream.range(0, LogPoint.BANDS.size()).boxed().toList(),
                        index -> tr(
                                "{0} Hz", Digits.plain(LogPoint.BANDS.get(index).nominalHz())),
                        model.band),
                100);
        Node unit = Ui.buttonGroup(
                List.of(false, true),
                ppm -> ppm
                        ? Ui.toggle("ppm", "The tone’s offset from its nominal frequency, in parts per million")
                        : Ui.toggle("Hz", "The tone’s frequency, or its offset in millihertz if that is small"),
                model.inPpm);
        Property<Boolean> showsBand = model.shows(LogFigure.Kind.BAND);
        Property<Boolean> showsFrequency = model.shows(LogFigure.Kind.FREQUENCY);
        Node tone = MeterBar.toneField(meter, context.bench());
        Ui.nowAndOnChange(
                () -> {
                    Ui.setShown(band, showsBand.getValue());
                    Stream.of(unit, tone).forEach(node -> Ui.setShown(node, showsFrequency.getValue()));
                },
                model.figureChoice(),
                model.task.result());
        getChildren()
                .addAll(
                        figures,
                        every,
                        MeterBar.weighting(meter),
                        band,
                        unit,
                        tone,
                        MeterBar.whileLive(
                                context.bench(),
                                Ui.iconButton("Restart", Feather.ROTATE_CCW, "Begin a new log", model.task::restart)),
                        Ui.spacer(),
                        MeterBar.send(context));
    }
}
