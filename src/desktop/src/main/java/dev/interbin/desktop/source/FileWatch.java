package dev.interbin.desktop.source;

import dev.interbin.audio.FileStamp;
import java.nio.file.Path;

/** Detects that a file has changed on disk and then stayed the same between two checks, so that its writer has finished. */
final class FileWatch {
    private final Path path;
    private FileStamp known;
    private FileStamp last;

    FileWatch(Path path, FileStamp opened) {
        this.path = path;
        this.known = opened;
        this.last = opened;
    }

    /** Looks at the file. Each change is reported once. A file that is gone has not changed, since it is still readable. */
    boolean hasChanged() {
        FileStamp now = FileStamp.of(path).orElse(known);
        boolean settled = !now.equals(known) && now.equals(last);
        known = settled ? now : known;
        last = now;
        return settled;
    }
}
