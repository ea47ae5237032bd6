package dev.interbin.desktop.controls;

import static dev.interbin.language.Text.tr;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.stage.FileChooser;
import javafx.stage.Stage;

/** The system's file dialogs. */
public final class NativeFilePicker implements FilePicker {
    private final Stage owner;
    private Optional<Path> savedIn = Optional.empty();

    public NativeFilePicker(Stage owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> open(String kind, List<String> extensions, Optional<Path> folder) {
        FileChooser chooser = chooser(tr("Open"), folder);
        chooser.getExtensionFilters()
                .addAll(
                        new FileChooser.ExtensionFilter(
                                kind,
                                extensions.stream()
                                        .flatMap(end -> Stream.of("*." + end, "*." + end.toUpperCase(Locale.ROOT)))
                                        .toList()),
                        new FileChooser.ExtensionFilter(tr("All files"), "*"));
        return Optional.ofNullable(chooser.showOpenDialog(owner)).map(File::toPath);
    }

    /** A missing extension is added only if no such file exists, because the dialog did not ask about overwriting that name. */
    @Override
    public Optional<Path> save(String title, String name, Optional<Path> folder) {
        FileChooser chooser = chooser(title, savedIn.or(() -> folder));
        chooser.setInitialFileName(name);
        Optional<Path> chosen = Optional.ofNullable(chooser.showSaveDialog(owner))
                .map(File::toPath)
                .map(path -> {
                    Path extended = Path.of(path + name.substring(name.lastIndexOf('.')));
                    return String.valueOf(path.getFileName()).contains(".") || Files.exists(extended) ? path : extended;
                });
        savedIn = chosen.map(Path::getParent).or(() -> savedIn);
        return chosen;
    }

    private static FileChooser chooser(String title, Optional<Path> folder) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        folder.filter(Files::isDirectory).ifPresent(path -> chooser.setInitialDirectory(path.toFile()));
        return chooser;
    }
}
