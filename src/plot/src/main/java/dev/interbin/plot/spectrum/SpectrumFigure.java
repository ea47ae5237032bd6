package dev.interbin.plot.spectrum;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Trace;
import dev.interbin.engine.Method;
import dev.interbin.engine.SpectralPoint;
import dev.interbin.engine.music.SoundingNote;
import dev.interbin.plot.Axis;
import dev.interbin.plot.Box;
import dev.interbin.plot.Figure;
import dev.interbin.plot.Grid;
import dev.interbin.plot.LegendRow;
import dev.interbin.plot.PlotOption;
import dev.interbin.plot.PlotStyle;
import dev.interbin.plot.Surface;
import dev.interbin.plot.Theme;
import dev.interbin.plot.Ticks;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The magnitude plot, the phase plot and the piano, on one frequency axis.
 *
 * @param frame what to draw
 * @param style the plot style
 * @param viewport the visible ranges
 * @param comparisons further spectra to draw over it
 * @param pinned named spectra to draw over it
 * @param selected the partial to highlight
 * @param labelFrame the frame that the labels take their numbers from; slightly older during playback or live input
 */
public record SpectrumFigure(
        FrameView frame,
        PlotStyle style,
        Viewport viewport,
        Map<Comparison, Trace> comparisons,
        List<NamedTrace> pinned,
        @Nullable PeakRow selected,
        FrameView labelFrame)
        implements Figure {
    private static final double HEADING = 18;
    private static final double PIANO_HEIGHT = 26;
    private static final double PHASE_FRACTION = 0.27;

    /** The unwindowed bins are drawn prominently only when at most this many bins are in view. */
    private static final double CLOSE_BINS = 100;

    /** A figure of less than this height leaves out the strip, to keep the room for the magnitudes. */
    private static final double MIN_HEIGHT_FOR_STRIP = 330;

    /** Up to this many bins in view make a close-up of one partial. */
    private static final double CLOSE_UP_BINS = 24;

    /** Creates a figure of one frame alone, with nothing selected. */
    public SpectrumFigure(FrameView frame, PlotStyle style, Viewport viewport) {
        this(frame, style, viewport, Map.of(), List.of(), null, frame);
    }

    /** Returns this figure with a legend above it, for export. */
    public Figure withLegend() {
        return (surface, box) -> {
            surface.fill(box, style.theme().background());
            Legend.paint(surface, box, frame, style, comparisons.keySet());
            paint(surface, box.inset(Legend.HEIGHT, 0, 0, 0));
        };
    }

    /** Zoomed out, the unwindowed bins are mostly leakage, and would only cover the others. */
    private boolean featuresUnwindowed() {
        return !style.has(PlotOption.WINDOWED_BINS) || viewport.frequency().span() <= CLOSE_BINS * frame.binHz();
    }

    public boolean isCloseUp() {
        return closeUp().isPresent();
    }

    /** Returns the partial that a close-up is of: the selected one, or else the strongest in view. */
    private Optional<PeakRow> closeUp() {
        Axis axis = viewport.frequency();
        return axis.span() > CLOSE_UP_BINS * frame.binHz()
                ? Optional.empty()
                : frame.rows().stream()
                        .filter(row -> axis.contains(row.best().frequencyHz()))
                        .max(Comparator.comparingDouble(row -> row == selected
                                ? Double.POSITIVE_INFINITY
                                : row.best().amplitude()));
    }

    /** PMI's phase jump shows only in phases that refer to the frame's start, so a close-up of its peak has those. */
    private FrameView phasesOf(FrameView view) {
        return style.has(PlotOption.METHODS)
                        && closeUp().flatMap(row -> row.peak(Method.PMI)).isPresent()
                ? view.withPhaseAtStart()
                : view;
    }

    private double stripRoom(Box box) {
        return style.has(PlotOption.METHODS)
                        && box.height() >= MIN_HEIGHT_FOR_STRIP
                        && frame.analysis().settings().methods().containsAll(List.of(Method.QIFFT, Method.PMI))
                ? MethodsStrip.HEIGHT
                : 0;
    }

    /** Returns the trace at a pixel: its highest point there, with the phase that is plotted for the nearest bin. */
    public SpectralPoint traceAt(Box box, double x) {
        Grid grid = magnitude(box);
        Bins bins = style.has(PlotOption.WINDOWED_BINS) || !style.has(PlotOption.UNWINDOWED_BINS)
                ? phasesOf(labelFrame).windowed
                : phasesOf(labelFrame).unwindowed;
        double hz = grid.valueX(x);
        int from = bins.trace.ceiling(grid.valueX(x - 0.5));
        int to = bins.trace.ceiling(grid.valueX(x + 0.5));
        int bin = from < to
                ? bins.trace.strongest(from, to)
                : (int) Math.min(bins.trace.size() - 1, Math.round(hz / bins.trace.stepHz()));
        return new SpectralPoint(
                hz,
                from < to ? bins.trace.amplitude(bin) : bins.curve(hz),
                bins.phase(bin) + PhaseLayer.shift(bins, viewport.frequency()));
    }

    private Box inner(Box box) {
        return box.inset(
                HEADING + (!pinned.isEmpty() && style.showsNotes(PlotOption.NOTE_GRID) ? HEADING : 0),
                Grid.RIGHT,
                Grid.BELOW + (style.showsNotes(PlotOption.PIANO) ? PIANO_HEIGHT + 2 : 0),
                Grid.LEFT);
    }

    private double phaseRoom(Box box) {
        return style.has(PlotOption.PHASE)
                ? Math.rint(PHASE_FRACTION * (inner(box).height() - 2 * stripRoom(box))) + HEADING / 2
                : 0;
    }

    /** Returns where the magnitude plot lies when the figure is painted in a box. */
    public Grid magnitude(Box box) {
        return new Grid(
                inner(box).inset(0, 0, phaseRoom(box) + stripRoom(box), 0), viewport.frequency(), viewport.level());
    }

    /** Returns where the phase plot lies; it has no height if it is hidden. */
    public Grid phase(Box box) {
        Box inner = inner(box);
        return new Grid(
                inner.inset(inner.height() - Math.max(0, phaseRoom(box) - HEADING), 0, 0, 0),
                viewport.frequency(),
                PhaseLayer.axis(phasesOf(frame), style, viewport.frequency()));
    }

    @Override
    public void paint(Surface surface, Box box) {
        Theme theme = style.theme();
        surface.fill(box, theme.background());
        Grid magnitude = magnitude(box);
        Box area = magnitude.box();
        if (area.width() < 8 || area.height() < 8) {
            return;
        }
        String linearUnit = style.calibration().unit().linearLabel();
        surface.label(
                style.has(PlotOption.DECIBELS)
                        ? style.levelUnit()
                        : linearUnit.isEmpty() ? tr("Level") : tr(linearUnit),
                area.x() - 6,
                area.y() - HEADING / 2,
                1,
                theme.text());
        if (style.showsNotes(PlotOption.NOTE_GRID)) {
            new NotesLayer(new Panel(surface, magnitude, frame, style)).paintLineNames(area.y() - HEADING / 2);
        }
        paintMagnitude(new Panel(surface, magnitude, frame, style));
        LegendRow.paint(
                surface,
                area.x(),
                area.right(),
                box.y() + HEADING / 2,
                IntStream.range(0, pinned.size())
                        .mapToObj(i -> new LegendRow.Key(pinned.get(i).name(), theme.pinned(i)))
                        .toList(),
                theme);
        if (stripRoom(box) > 0) {
            MethodsStrip strip = new MethodsStrip(new Panel(
                    surface,
                    new Grid(
                            new Box(area.x(), area.bottom(), area.width(), stripRoom(box)),
                            viewport.frequency(),
                            viewport.level()),
                    frame,
                    style));
            closeUp().ifPresentOrElse(strip::paintExplanation, () -> strip.paintDifferences(labelFrame));
        }
        if (style.has(PlotOption.PHASE)) {
            paintPhase(new Panel(surface, phase(box), phasesOf(frame), style));
        }
        double bottom = inner(box).bottom();
        magnitude.paintLabelsBelow(surface, theme, bottom, tr("Hz"));
        if (style.showsNotes(PlotOption.PIANO)) {
            Grid keys = new Grid(
                    new Box(area.x(), bottom + Grid.BELOW - 2, area.width(), PIANO_HEIGHT),
                    viewport.frequency(),
                    viewport.level());
            surface.clipped(keys.box(), new NotesLayer(new Panel(surface, keys, frame, style))::paintPiano);
            keys.paintBorder(surface, theme);
        }
    }

    private void paintMagnitude(Panel panel) {
        Surface surface = panel.surface();
        BinsLayer bins = new BinsLayer(panel);
        double height = panel.box().height();
        List<Ticks.Tick> rows = style.has(PlotOption.DECIBELS)
                ? style.levelTicks(viewport.level(), height, Grid.ROW_GAP)
                : Ticks.ofConverted(viewport.level(), style.calibration().fullScale(), 0, height, Grid.ROW_GAP);
        surface.fill(panel.box(), style.theme().plot());
        surface.clipped(panel.box(), () -> {
            if (style.has(PlotOption.WINDOWED_BINS)) {
                bins.paintArea(frame.windowed);
            }
            paintGrid(panel, rows);
            if (style.has(PlotOption.UNWINDOWED_BINS)) {
                if (featuresUnwindowed()) {
                    bins.paint(frame.unwindowed, false);
                } else {
                    bins.paintInBackground(frame.unwindowed.trace);
                }
            }
            if (style.has(PlotOption.WINDOWED_BINS)) {
                bins.paint(frame.windowed, true);
            }
            bins.paintPmiSpectrum();
            for (Comparison kind : Comparison.values()) {
                Trace trace = comparisons.get(kind);
                if (trace != null) {
                    panel.traces().paint(trace, kind.colour(style.theme()));
                }
            }

            IntStream.range(0, pinned.size())
                    .forEach(i -> panel.traces()
                            .paint(pinned.get(i).trace(), style.theme().pinned(i)));
            List<Box> occupied = new PeaksLayer(panel).paint();
            if (style.has(PlotOption.LABELS)) {
                paintSounding(panel).ifPresent(occupied::add);
                new LabelsLayer(panel, labelFrame, occupied).paint(selected);
            }
        });
        panel.grid().paintLabelsLeft(surface, style.theme(), rows);
        panel.grid().paintBorder(surface, style.theme());
    }

    /** Names the notes in a corner of the plot, and returns the room that this takes. */
    private Optional<Box> paintSounding(Panel panel) {
        List<Double> pitches =
                labelFrame.notes().stream().map(SoundingNote::frequencyHz).toList();
        if (pitches.isEmpty() || !style.has(PlotOption.NOTES)) {
            return Optional.empty();
        }
        String names = pitches.stream()
                .map(hz -> style.name(style.tuning().nearestNote(hz)))
                .collect(Collectors.joining(" "));
        String text = tr(
                "Sounding: {0}",
                style.chordName(pitches)
                        .map(chord -> chord + " (" + names + ")")
                        .orElse(names));
        double width = panel.surface().textWidth(text) + 16;
        Box place = new Box(panel.box().right() - width - 6, panel.box().y() + 6, width, 20);
        panel.surface().fill(place, style.theme().grid());
        panel.surface()
                .label(text, place.x() + 8, place.y() + 10, 0, style.theme().text());
        return Optional.of(place);
    }

    private void paintPhase(Panel panel) {
        Surface surface = panel.surface();
        PhaseLayer phases = new PhaseLayer(panel);
        List<Ticks.Tick> rows = PhaseLayer.ticks(panel.grid());
        double heading = panel.box().y() - HEADING / 2;
        surface.label(
                tr("Phase"), panel.box().x() - 6, heading, 1, style.theme().text());
        surface.label(
                (style.has(PlotOption.UNWRAPPED) ? tr("unwrapped, ") : "")
                        + tr(panel.frame().isPhaseAtStart() ? "at the frame’s start" : "at the frame’s centre"),
                panel.box().x() + 4,
                heading,
                0,
                style.theme().mutedText());
        surface.fill(panel.box(), style.theme().plot());
        surface.clipped(panel.box(), () -> {
            paintGrid(panel, rows);
            if (style.has(PlotOption.UNWINDOWED_BINS) && featuresUnwindowed()) {
                phases.paint(panel.frame().unwindowed, false);
            }
            if (style.has(PlotOption.WINDOWED_BINS)) {
                phases.paint(panel.frame().windowed, true);
            }
            phases.paintPeaks();
        });
        panel.grid().paintLabelsLeft(surface, style.theme(), rows);
        panel.grid().paintBorder(surface, style.theme());
    }

    private void paintGrid(Panel panel, List<Ticks.Tick> rows) {
        panel.grid()
                .paintLines(
                        panel.surface(),
                        style.theme(),
                        style.showsNotes(PlotOption.NOTE_GRID)
                                ? new NotesLayer(panel).lines()
                                : panel.grid().ticksX(),
                        rows);
        if (selected != null) {
            double x = panel.surface().snap(panel.x(selected.best().frequencyHz()));
            panel.surface()
                    .fillRect(
                            x - 7,
                            panel.box().y(),
                            14,
                            panel.box().height(),
                            Theme.faded(style.theme().accent(), 0.14));
        }
    }
}
