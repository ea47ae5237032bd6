package dev.interbin.cli;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Microphone;
import dev.interbin.analysis.meter.AverageAnalysis;
import dev.interbin.analysis.meter.AverageCurve;
import dev.interbin.analysis.meter.AverageDisplay;
import dev.interbin.analysis.meter.MeterAnalysis;
import dev.interbin.analysis.meter.MeterReading;
import dev.interbin.analysis.meter.MeterResult;
import dev.interbin.analysis.meter.MeterSnapshot;
import dev.interbin.analysis.meter.StepAnalysis;
import dev.interbin.audio.Problem;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Figure;
import dev.interbin.plot.Theme;
import dev.interbin.plot.meter.MeasurementReport;
import dev.interbin.plot.meter.MeterAxes;
import dev.interbin.plot.meter.MeterFigure;
import dev.interbin.plot.meter.ToneCharts;
import dev.interbin.plot.meter.ToneQuantities;
import dev.interbin.plot.picture.Caption;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options with which {@code plot} draws the Meter's pictures, and the drawing of them. */
final class MeterPlot {
    @Option(
            names = "--average",
            description = "Draw each bin's mean and highest level over the whole file, or the range.")
    boolean averages;

    @Option(
            names = "--measure",
            description = "Draw the report of a test tone: its spectrum, and the figures of measure for each channel.")
    boolean measures;

    @Option(names = "--steps", description = "Draw THD and THD+N against the frequency or level of a stepped tone.")
    boolean steps;

    @Mixin
    final ToneOption tone = new ToneOption();

    @Mixin
    final AverageOptions average = new AverageOptions();

    boolean isWanted() {
        return averages || isOfTone() || average.hasBands();
    }

    boolean isOfTone() {
        return measures || steps;
    }

    /** Returns the option that asks for this picture. */
    String option() {
        return steps ? "--steps" : measures ? "--measure" : averages ? "--average" : "--bands";
    }

    void noteUnused(UnusedOptions unused) {
        unused.when(!measures, "without --measure", "--tone");
        if (isWanted()) {
            average.meter.noteUnused(unused);
            unused.always(AverageOptions.INAPPLICABLE);
            unused.when(true, "on an average", TuningOptions.ALL);
            unused.when(isOfTone(), "on a test tone", "--frame", "--window", "--microphone");
        } else {
            unused.when(true, "without --average or --bands", MeterOptions.ALL);
            unused.when(true, "without --average or --bands", "--microphone");
        }
    }

    /** Throws {@link WrongUsage} if the options are wrong. */
    void check(AxisOptions axes) {
        WrongUsage.require(
                !steps || !(measures || averages || average.hasBands()),
                "--steps",
                "this goes with none of --measure, --average and --bands");
        average.display(axes.limits.band());
        tone.analysis(axes.limits.band(), average.meter);
    }

    Optional<Microphone> microphone() throws Problem {
        return isWanted() && !isOfTone() ? average.microphone.read() : Optional.empty();
    }

    Figure draw(List<Driver> drivers, AnalysisOptions options, AxisOptions axes, Theme theme) throws IOException {
        Driver driver = drivers.get(0);
        if (isOfTone()) {
            MeterAnalysis analysis = tone.analysis(axes.limits.band(), average.meter);
            return (steps ? steps(driver, analysis, theme) : report(driver, analysis, axes, theme))
                    .captioned(Problem.oneLine(driver.recording().shortName()), theme);
        }
        List<AverageCurve> curves = new ArrayList<>();
        for (Driver each : drivers) {
            curves.add(new AverageAnalysis(options.frames(), average.display(axes.limits.band())).curve(each));
        }
        return spectra(MeterSnapshot.of(curves), axes, !average.hasBands() && drivers.size() == 1, theme)
                .captioned(
                        Caption.of(
                                driver.recording(),
                                curves.get(0),
                                options.settings().window()),
                        theme);
    }

    private static Figure steps(Driver driver, MeterAnalysis analysis, Theme theme) throws IOException {
        List<MeterResult> found = new StepAnalysis(analysis).collect(driver);
        if (found.isEmpty()) {
            throw new Problem(driver.recording().name(), "there are no steps to draw");
        }
        return ToneCharts.steps(found, Optional.empty(), analysis.calibration(), Optional.empty(), theme);
    }

    private Figure report(Driver driver, MeterAnalysis analysis, AxisOptions axes, Theme theme) throws IOException {
        AverageDisplay display = average.display(axes.limits.band());
        MeterSnapshot snapshot = MeterSnapshot.of(
                MeterReading.of(driver, analysis.settingsFor(driver), display.perOctave())
                        .withChannels(driver),
                display);
        snapshot.warnings().forEach(driver.listener()::notice);
        Figure spectrum = spectra(snapshot, axes, false, theme);
        return new MeasurementReport(
                snapshot.result()
                        .flatMap(ToneQuantities::notableFlutter)
                        .map(flutter -> spectrum.above(ToneCharts.flutter(flutter, Optional.empty(), theme), 0.6))
                        .orElse(spectrum),
                snapshot,
                analysis.calibration(),
                theme);
    }

    private static Figure spectra(MeterSnapshot snapshot, AxisOptions axes, boolean withHighest, Theme theme) {
        Axis hertz = axes.hertz(MeterAxes.frequency(snapshot));
        double offset = snapshot.display().calibration().offsetDb();
        Axis fitted = MeterAxes.level(snapshot);
        Axis dbfs = axes.levels(Axis.linear(fitted.min() - offset, fitted.max() - offset));
        double lowest = hertz.min() > 0 && hertz.min() < hertz.max() ? hertz.min() : hertz.max() / 10_000;
        return new MeterFigure(
                snapshot,
                axes.linear
                        ? Axis.linear(hertz.min() < hertz.max() ? hertz.min() : 0, hertz.max())
                        : new Axis(lowest, hertz.max(), true),
                Axis.linear(dbfs.min() + offset, dbfs.max() + offset),
                Optional.empty(),
                withHighest,
                theme);
    }
}
