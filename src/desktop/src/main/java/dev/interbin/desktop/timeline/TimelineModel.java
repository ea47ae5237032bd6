package dev.interbin.desktop.timeline;

import dev.interbin.analysis.Driver;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.timeline.ColumnReader;
import dev.interbin.analysis.timeline.WaveformColumns;
import dev.interbin.analysis.timeline.WaveformOverview;
import dev.interbin.audio.Problem;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.background.Tasks;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.selection.SelectionState;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Source;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Figure;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.spectrogram.SpectrogramImage;
import dev.interbin.plot.time.TimelineFigure;
import java.time.Duration;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The visible time and frequency ranges, which the timeline shares with the views, and the timeline's picture. */
public final class TimelineModel {
    private static final double LIVE_SECONDS = 10;
    private static final double MIN_SAMPLES = 200;
    private static final Duration TIME_LIMIT = Duration.ofMillis(60);
    private static final int MAX_COLUMNS = 2400;

    private final Settings settings;
    private final SelectionState selection;
    private final Messages messages;
    private final BackgroundTask painter;
    private final BackgroundTask scanner;
    private final BackgroundTask measurer;
    private final PauseTransition retry = new PauseTransition(javafx.util.Duration.millis(40));
    private final ReadOnlyObjectWrapper<Optional<WaveformColumns>> image =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Axis> time = new ReadOnlyObjectWrapper<>(Axis.linear(0, 1));
    private final ReadOnlyObjectWrapper<Axis> frequency = new ReadOnlyObjectWrapper<>(Axis.linear(0, 1));
    private Optional<ColumnReader> renderer = Optional.empty();
    private Optional<WaveformOverview> unscanned = Optional.empty();

    /** The timeline waits this long after a source opens, so that the first spectrum appears sooner. */
    private final PauseTransition headStart = new PauseTransition(javafx.util.Duration.millis(250));

    private final SpectrogramFeed spectrogram;
    private int columns;
    private int rows;
    private boolean zoomed;

    public TimelineModel(Settings settings, SelectionState selection, Messages messages, Tasks tasks) {
        this.settings = settings;
        this.selection = selection;
        this.messages = messages;
        this.painter = tasks.create("timeline");
        this.scanner = tasks.create("overview");
        this.measurer = tasks.create("length");
        retry.setOnFinished(event -> render());
        headStart.setOnFinished(event -> render());
        Ui.onChange(
                () -> {
                    image.set(Optional.empty());
                    headStart.playFromStart();
                    reset();
                    measurer.cancel();
                    selection
                            .source()
                            .filter(source -> source.kind() == Source.Kind.FILE)
                            .ifPresent(this::measure);
                },
                selection.observe(UiSelection::original));
        Ui.onChange(() -> selection.get().ifPresent(this::restart), selection.observe(UiSelection::whole));
        Ui.onChange(this::keepInView, selection.observe(UiSelection::cursorSeconds));
        Ui.onChange(this::render, settings.showsTimeline, settings.shows(PlotOption.SPECTROGRAM));
        Ui.onChange(() -> setFrequency(initialFrequency()), settings.shows(PlotOption.LOG_FREQUENCY));
        this.spectrogram = new SpectrogramFeed(settings, selection, messages, tasks, time, frequency);
    }

    /** Finds the exact length. That of a compressed file is an estimate until the file has been scanned. */
    private void measure(Source source) {
        measurer.submit(
                listener -> {
                    long end = source.recording().exactEnd();
                    source.recording().notices().forEach(listener::notice);
                    return end;
                },
                end -> place(zoomed ? time.get() : whole()));
    }

    private void restart(UiSelection now) {
        painter.cancel();
        scanner.cancel();
        renderer = Optional.empty();
        unscanned = Optional.of(new WaveformOverview())
                .filter(overview -> now.source().kind() == Source.Kind.FILE);
        try {
            renderer = Optional.of(new ColumnReader(now.recording(), now.channel(), unscanned.orElse(null)));
        } catch (Problem e) {
            messages.fail(e);
        }
        render();
    }

    public ReadOnlyObjectProperty<Optional<WaveformColumns>> image() {
        return image.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<SpectrogramImage>> spectrogram() {
        return spectrogram.image();
    }

    public ReadOnlyObjectProperty<Axis> time() {
        return time.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Axis> frequency() {
        return frequency.getReadOnlyProperty();
    }

    public Optional<Figure> figure() {
        return image.get()
                .map(columnsNow -> new TimelineFigure(
                        columnsNow,
                        spectrogram.image().get().orElse(null),
                        settings.style.get(),
                        time.get(),
                        frequency.get()));
    }

    /** Sets the size of the picture in device pixels. */
    public void resize(double width, double spectrogramHeight) {
        columns = (int) Math.min(MAX_COLUMNS, width);
        rows = (int) spectrogramHeight;
        render();
    }

    public void reset() {
        zoomed = false;
        frequency.set(initialFrequency());
        place(whole());
    }

    private Axis whole() {
        return selection
                .source()
                .map(source -> {
                    double minSeconds = source.kind() == Source.Kind.MICROPHONE ? LIVE_SECONDS : 1e-6;
                    return Axis.linear(
                            source.startSeconds(), Math.max(source.startSeconds() + minSeconds, source.endSeconds()));
                })
                .orElse(time.get());
    }

    private double rateHz() {
        return selection
                .source()
                .map(source -> source.recording().sampleRateHz())
                .orElse(1.0);
    }

    private Axis defaultFrequency() {
        return SpectrogramImage.defaultFrequency(
                rateHz(), settings.shows(PlotOption.LOG_FREQUENCY).get());
    }

    private Axis initialFrequency() {
        return settings.initialFrequencyAxis.get().map(this::bounded).orElseGet(this::defaultFrequency);
    }

    private Axis bounded(Axis wanted) {
        Axis all = defaultFrequency();
        return wanted.within(new Axis(all.min() / 20, all.max(), all.log()), 1e-6 * all.max());
    }

    /** Returns the time axis if the user has zoomed in. */
    public Optional<Axis> zoomedTime() {
        return Optional.of(time.get()).filter(axis -> zoomed);
    }

    /** Returns the frequencies if the user has chosen them. */
    public Optional<Axis> zoomedFrequency() {
        return Optional.of(frequency.get()).filter(axis -> !axis.equals(initialFrequency()));
    }

    /** Tells whether there is anything outside the view to pan to. */
    public boolean isZoomed() {
        return time.get().span() < 0.999 * whole().span() || !frequency.get().equals(defaultFrequency());
    }

    public void setTime(Axis wanted) {
        zoomed = true;
        place(wanted);
    }

    private void place(Axis wanted) {
        time.set(wanted.within(whole(), MIN_SAMPLES / rateHz()));
        render();
    }

    public void setFrequency(Axis wanted) {
        frequency.set(bounded(wanted));
        render();
    }

    /** Scrolls to the newest live sound. */
    public void followLive() {
        double end = whole().max();
        double span = zoomed ? time.get().span() : LIVE_SECONDS;
        place(Axis.linear(end - span, end));
    }

    private void keepInView() {
        Axis now = time.get();
        double centre = selection.centreSeconds();
        if (!selection.isLive() && !now.contains(centre)) {
            place(now.panned(now.fraction(centre) - (centre > now.max() ? 0.1 : 0.9)));
        }
    }

    private void render() {
        boolean shown = settings.showsTimeline.get()
                && selection
                        .source()
                        .filter(source -> source.kind() != Source.Kind.GENERATOR)
                        .isPresent()
                && headStart.getStatus() != Animation.Status.RUNNING;
        spectrogram.resize(
                columns, shown && settings.shows(PlotOption.SPECTROGRAM).get() ? rows : 0);
        if (columns < 1 || !shown) {
            return;
        }
        Selection whole = selection.get().orElseThrow().whole();
        unscanned.ifPresent(overview -> scanner.submit(
                listener -> {
                    overview.scan(new Driver(whole, listener));
                    return overview;
                },
                done -> render()));
        unscanned = Optional.empty();
        Axis seconds = time.get();
        int width = columns;
        renderer.ifPresent(reader -> painter.submit(listener -> reader.read(seconds, width, TIME_LIMIT), made -> {
            image.set(Optional.of(made));
            if (!made.complete()) {
                retry.playFromStart();
            }
        }));
    }
}
