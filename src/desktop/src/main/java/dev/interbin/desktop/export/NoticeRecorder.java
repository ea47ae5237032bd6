package dev.interbin.desktop.export;

import dev.interbin.audio.ProgressListener;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Passes notices and progress on, and keeps the notices for a report. */
final class NoticeRecorder implements ProgressListener {
    private final ProgressListener listener;
    private final Set<String> notices = new LinkedHashSet<>();

    NoticeRecorder(ProgressListener listener) {
        this.listener = listener;
    }

    @Override
    public void notice(String text) {
        notices.add(text);
        listener.notice(text);
    }

    @Override
    public void progress(double fraction) {
        listener.progress(fraction);
    }

    List<String> notices() {
        return List.copyOf(notices);
    }
}
