package dev.interbin.desktop.calibration;

import dev.interbin.analysis.Microphone;
import dev.interbin.desktop.background.BackgroundTask;
import dev.interbin.desktop.background.Tasks;
import dev.interbin.desktop.controls.Ui;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.selection.SelectionState;
import dev.interbin.desktop.selection.UiSelection;
import dev.interbin.desktop.settings.SettingFormat;
import dev.interbin.desktop.settings.SettingRegistry;
import dev.interbin.desktop.source.Source;
import dev.interbin.engine.meter.MicrophoneResponse;
import dev.interbin.formats.MicrophoneFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/**
 * Keeps the microphone calibration in step with the selection. An input's is stored with its points, so that the file is
 * no longer needed. Files share one that is not stored, because a file does not say which microphone recorded it.
 */
public final class Microphones {
    private final Map<String, Microphone> stored;
    private final SelectionState selection;
    private final Messages messages;
    private final BackgroundTask reader;
    private final ReadOnlyObjectWrapper<Optional<Microphone>> current = new ReadOnlyObjectWrapper<>(Optional.empty());
    private Optional<Microphone> ofFiles = Optional.empty();

    public Microphones(SettingRegistry registry, SelectionState selection, Messages messages, Tasks tasks) {
        this.stored = registry.map("microphone.", new SettingFormat<>(Microphones::format, Microphones::parse));
        this.selection = selection;
        this.messages = messages;
        this.reader = tasks.create("microphone-file");
        Ui.onChange(this::update, selection.observe(UiSelection::source));
    }

    /** Returns the stored form: {@code hz dB hz dB …|name}. */
    private static String format(Microphone microphone) {
        MicrophoneResponse response = microphone.response();
        return Arrays.stream(response.frequenciesHz())
                        .mapToObj(hz -> hz + " " + (float) response.gainDb(hz))
                        .collect(Collectors.joining(" "))
                + "|" + microphone.name();
    }

    private static Microphone parse(String text) {
        String[] parts = text.split("\\|", 2);
        double[] numbers = Stream.of(parts[0].split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        IntFunction<double[]> column = index -> IntStream.range(0, numbers.length / 2)
                .mapToDouble(i -> numbers[2 * i + index])
                .toArray();
        return new Microphone(
                parts.length > 1 ? parts[1] : "", new MicrophoneResponse(column.apply(0), column.apply(1)));
    }

    Optional<String> input() {
        return selection
                .source()
                .filter(source -> source.kind() == Source.Kind.MICROPHONE)
                .map(source -> source.recording().name());
    }

    private void update() {
        current.set(input().isPresent() ? input().map(stored::get) : ofFiles);
    }

    /** Holds the microphone calibration that corrects the current sound. */
    public ReadOnlyObjectProperty<Optional<Microphone>> current() {
        return current.getReadOnlyProperty();
    }

    public void load(Path file) {
        reader.submit(listener -> MicrophoneFile.read(file), read -> set(Optional.of(read)), messages::fail);
    }

    void set(Optional<Microphone> value) {
        input().ifPresentOrElse(name -> stored.compute(name, (key, old) -> value.orElse(null)), () -> ofFiles = value);
        update();
    }
}
