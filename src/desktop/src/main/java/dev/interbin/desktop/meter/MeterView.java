package dev.interbin.desktop.meter;

import static dev.interbin.language.Text.tr;

import dev.interbin.analysis.Span;
import dev.interbin.analysis.meter.MeterAnalysis;
import dev.interbin.analysis.meter.MeterReading;
import dev.interbin.analysis.meter.MeterResult;
import dev.interbin.analysis.meter.MeterSnapshot;
import dev.interbin.analysis.meter.MeterWarnings;
import dev.interbin.analysis.meter.Warning;
import dev.interbin.audio.Mixing;
import dev.interbin.audio.device.Capture;
import dev.interbin.desktop.controls.Dialogs;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.controls.View;
import dev.interbin.desktop.export.ExportCommands;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.playback.DisplayedFrame;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Sources;
import dev.interbin.formats.table.TableFormat;
import dev.interbin.plot.Box;
import dev.interbin.plot.Figure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** How clean the signal is, and how loud each band: large figures over the average spectrum, beside all figures and the pins. */
public final class MeterView implements View {
    /** This is 10 dB above the noise of 16 bits with dither. */
    private static final double NEAR_16_BIT_NOISE_DBFS = -83;

    private final Settings settings;
    private final Messages messages;
    private final Sources sources;
    private final Session session;
    private final MeterParts parts;
    private final ExportCommands export;
    private final MeterBar bar;
    private final MainFigures tiles = new MainFigures();
    private final MeterPane plot;
    private final QuantityTable table = new QuantityTable();
    private final DoubleProperty panelWidth = new SimpleDoubleProperty(table.columnsWidth());
    private final VBox plots;
    private final VBox panel;

    public MeterView(
            Settings settings,
            Messages messages,
            Sources sources,
            Session session,
            DisplayedFrame reading,
            Dialogs dialogs,
            MeterParts parts,
            ExportCommands export) {
        this.settings = settings;
        this.messages = messages;
        this.sources = sources;
        this.session = session;
        this.parts = parts;
        this.export = export;
        bar = new MeterBar(settings.meter, sources, messages, dialogs, parts);
        plot = new MeterPane(
                settings, parts.sheets().sheet(), hz -> parts.meter().toneHz.set(OptionalDouble.of(hz)));
        plots = new VBox(tiles, plot);
        plots.setMinSize(0, 0);
        panel = new VBox(table, new PinsPane(settings, parts.sheets()));
        VBox.setVgrow(plot, Priority.ALWAYS);
        VBox.setVgrow(table, Priority.ALWAYS);
        Meter meter = parts.meter();
        Ui.watch(() -> tiles.fit(plots.getWidth(), plots.getHeight()), plots.layoutBoundsProperty());
        Ui.watch(() -> meter.active.set(plots.getScene() != null), plots.sceneProperty());
        Ui.watchWhileShown(
                plots,
                this::fill,
                parts.sheets().sheet(),
                meter.reading(),
                meter.obstacle(),
                meter.progress(),
                parts.calibrations().current(),
                settings.meter.slow,
                reading.shown());
        plot.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.P && !event.isShortcutDown()) {
                parts.sheets().pin();
            } else if (event.getCode() == KeyCode.R && sources.live().get().isPresent()) {
                meter.restart();
            }
        });
    }

    private Optional<Quantities> quantities() {
        return parts.meter()
                .reading()
                .get()
                .map(reading -> new Quantities(
                        reading,
                        parts.calibrations().current().get(),
                        settings.meter,
                        sources.live().get().isPresent() ? session.seconds().get() : session.centreSeconds()));
    }

    private void fill() {
        tiles.show(quantities().map(Quantities::main).orElse(List.of()), remarks());
        List<Quantities> channels = quantities().map(Quantities::ofChannels).orElse(List.of());
        if (channels.isEmpty()) {
            table.show(quantities().map(Quantities::all).orElse(List.of()));
        } else {
            table.showSideBySide(Stream.concat(quantities().stream(), channels.stream())
                    .map(Quantities::comparable)
                    .toList());
        }
        // While a reading is renewed the table is empty, and keeps its width.
        panelWidth.set(
                quantities().isEmpty() ? Math.max(panelWidth.get(), table.columnsWidth()) : table.columnsWidth());
    }

    private boolean isLimitedByInput(MeterResult figures) {
        return sources.current()
                        .get()
                        .filter(source -> source.recording() instanceof Capture input && input.bits() <= 16)
                        .isPresent()
                && figures.measurement()
                        .noise()
                        .filter(noise -> noise.dbfs() < NEAR_16_BIT_NOISE_DBFS)
                        .isPresent();
    }

    private String remarks() {
        Meter meter = parts.meter();
        MeterSnapshot sheet = parts.sheets().sheet().get();
        if (!meter.obstacle().get().isEmpty()) {
            return meter.obstacle().get();
        }
        if (sheet.result().isEmpty()) {
            return sources.live().get().isPresent() || meter.progress().get() == 1
                    ? tr("Measuring…")
                    : tr("Measuring… {0} %", Math.round(100 * meter.progress().get()));
        }
        List<String> remarks = new ArrayList<>(MeterWarnings.on(sheet.result().get()).stream()
                .map(Warning::text)
                .toList());
        remarks.addAll(MeterWarnings.onChannels(sheet.result().get(), sheet.channels()));
        if (isLimitedByInput(sheet.result().get())) {
            remarks.add(
                    "the input is open at 16 bit, which is Java’s limit on Windows, so the noise may be that of its rounding");
        }
        if (sheet.display().isBanded()) {
            sheet.current()
                    .ifPresent(curve -> remarks.addAll(
                            curve.bands().notices(curve.spectrum().sampleRateHz())));
        }
        if (!sheet.display().calibration().equals(parts.calibrations().current().get())) {
            remarks.add("the spectra are calibrated in different units, so they are drawn in dBFS");
        }
        return remarks.stream().map(Messages::sentence).collect(Collectors.joining(" "));
    }

    @Override
    public Node bar() {
        return bar;
    }

    @Override
    public Node plots() {
        return plots;
    }

    @Override
    public Node panel() {
        return panel;
    }

    @Override
    public ObservableValue<Number> minPanelWidth() {
        return panelWidth;
    }

    @Override
    public Node keyTarget() {
        return plot;
    }

    @Override
    public boolean passesKeysOn(Node node) {
        return node == plot || node == table;
    }

    @Override
    public ObservableValue<String> readout() {
        return plot.readout();
    }

    /** The main figures stand in a line over the plot. */
    @Override
    public Optional<Figure> figure() {
        String line = quantities().stream()
                .flatMap(all -> all.main().stream())
                .map(each -> each.name() + " " + each.withUnit())
                .collect(Collectors.joining("  ·  "));
        boolean mixed = parts.sheets()
                .sheet()
                .get()
                .result()
                .filter(figures -> figures.mixing() != Mixing.UNCHANGED)
                .isPresent();
        return Optional.of(plot.current()
                .captioned(
                        mixed ? tr("{0}  ·  mix of differing channels", line) : line,
                        settings.style.get().theme()));
    }

    @Override
    public Optional<ObservableValue<Optional<Span>>> analysedSpan() {
        return Optional.of(parts.meter()
                .reading()
                .map(reading -> reading.flatMap(MeterReading::result).map(MeterResult::measured)));
    }

    @Override
    public boolean showsOneFrame() {
        return false;
    }

    @Override
    public Box box() {
        return new Box(0, 0, plot.box().width(), Math.floor(plots.getHeight()));
    }

    @Override
    public void showEverything() {
        plot.showEverything();
    }

    @Override
    public void copy() {
        Optional.of(parts.sheets().sheet().get().allResults())
                .filter(figures -> !figures.isEmpty())
                .ifPresent(figures -> {
                    Clipboard.getSystemClipboard()
                            .setContent(Map.of(
                                    DataFormat.PLAIN_TEXT,
                                    TableFormat.forClipboard(
                                            MeterAnalysis.of(
                                                            figures.get(0),
                                                            parts.calibrations()
                                                                    .current()
                                                                    .get())
                                                    .table(),
                                            figures,
                                            settings.csvStyle.get())));
                    messages.report("Copied the figures");
                });
    }

    @Override
    public void export() {
        MeterExports.offer(
                export,
                parts.sheets().sheet().get(),
                parts.calibrations().current().get());
    }
}
