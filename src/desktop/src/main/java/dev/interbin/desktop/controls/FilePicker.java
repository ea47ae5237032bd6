package dev.interbin.desktop.controls;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Asks the user for a file. Tests and tools answer without a dialog. */
public interface FilePicker {
    /** Asks for an existing file of a kind, such as "Audio", with one of these extensions or any other. */
    Optional<Path> open(String kind, List<String> extensions, Optional<Path> folder);

    /** Asks where to save, suggesting a name whose extension the answer will have too. */
    Optional<Path> save(String title, String name, Optional<Path> folder);
}
