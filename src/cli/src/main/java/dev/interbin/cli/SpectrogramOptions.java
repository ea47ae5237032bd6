package dev.interbin.cli;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Span;
import dev.interbin.analysis.spectrogram.Spectrogram;
import dev.interbin.analysis.spectrogram.SpectrogramReader;
import dev.interbin.analysis.timeline.ColumnReader;
import dev.interbin.analysis.timeline.WaveformColumns;
import dev.interbin.analysis.timeline.WaveformOverview;
import dev.interbin.analysis.tracks.TrackRun;
import dev.interbin.audio.ChannelChoice;
import dev.interbin.audio.Recording;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Box;
import dev.interbin.plot.Figure;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.spectrogram.ColourMap;
import dev.interbin.plot.spectrogram.SpectrogramFigure;
import dev.interbin.plot.spectrogram.SpectrogramImage;
import dev.interbin.plot.time.TimelineFigure;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine.Option;

/** The options of a spectrogram, and the figure that they describe. */
final class SpectrogramOptions {
    private static final double WAVEFORM_HEIGHT = 60;
    private static final int POINTS_AT_ONCE = 100_000;
    private static final Duration PROGRESS_STEP = Duration.ofMillis(250);

    @Option(names = "--spectrogram", description = "Draw the whole file, or the range, over time.")
    boolean plain;

    @Option(
            names = "--sharp",
            description = "A spectrogram with energy drawn where it is centred, between the bins and frames.")
    boolean sharp;

    @Option(names = "--notes", description = "A spectrogram with a keyboard as its frequency axis.")
    boolean notes;

    @Option(names = "--with-tracks", description = "A spectrogram under the tracks of its partials.")
    boolean tracks;

    boolean isWanted() {
        return plain || sharp || notes || tracks;
    }

    /** Returns the waveform above the spectrogram, sized for a box. The selection must have an end. */
    Figure figure(
            Driver driver,
            AnalysisSettings settings,
            Optional<AnalysisSettings> tracking,
            Axis frequency,
            Axis levels,
            PlotStyle style,
            Box box)
            throws IOException {
        Recording recording = driver.recording();
        ChannelChoice channel = driver.selection().channel();
        Span span = driver.selection().span();
        Axis time = Axis.linear(span.fromSeconds(), span.toSeconds());
        Box area = SpectrogramFigure.plotBox(box.inset(WAVEFORM_HEIGHT, 0, 0, 0));
        int width = (int) area.width();
        int height = (int) area.height();
        WaveformOverview overview = new WaveformOverview();
        overview.scan(driver);
        WaveformColumns waveform = new ColumnReader(recording, channel, overview).read(time, width, Duration.ofDays(1));
        SpectrogramReader reader = new SpectrogramReader(recording, channel);
        SpectrogramReader.Request request =
                new SpectrogramReader.Request(time, frequency, width, height, settings, sharp, false);
        Spectrogram powers = reader.read(request, PROGRESS_STEP);
        while (powers.done() < 1) {
            driver.listener().progress(powers.done());
            powers = reader.read(request, PROGRESS_STEP);
        }
        SpectrogramImage image = SpectrogramImage.of(
                powers,
                frequency,
                width,
                height,
                new SpectrogramImage.Style(levels, ColourMap.of(style.theme()), List.of(), Set.of()));
        if (tracking.isPresent()) {
            TrackRun.inBatches(driver, tracking.get(), POINTS_AT_ONCE, found -> image.drawIn(found, Set.of()));
        }
        return new TimelineFigure(waveform, null, style.with(PlotOption.SPECTROGRAM, false), time, frequency)
                .above(
                        new SpectrogramFigure(
                                image,
                                style.with(PlotOption.NOTE_AXIS, notes).with(PlotOption.SHARP, sharp),
                                time,
                                frequency),
                        WAVEFORM_HEIGHT / box.height());
    }
}
