package dev.interbin.audio.pcm;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.CommonMessages;
import dev.interbin.audio.PcmDecoder;
import dev.interbin.audio.Problem;
import dev.interbin.audio.container.FileRecording;
import dev.interbin.audio.container.OpenFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** An uncompressed file, read on demand. */
public final class PcmRecording implements FileRecording {
    private static final int CHUNK_BYTES = 1 << 17;

    private final OpenFile file;
    private final PcmLayout layout;
    private final PcmDecoder decoder;
    private final long length;
    private final List<String> notices = new ArrayList<>();
    private final byte[] bytes = new byte[CHUNK_BYTES];

    public PcmRecording(OpenFile file, PcmLayout layout) throws Problem {
        this.file = file;
        this.layout = layout;
        this.decoder = new PcmDecoder(layout.format(), layout.spareTopBytes());
        int frameBytes = layout.format().getFrameSize();
        long present = Math.max(0, file.size() - layout.offset()) / frameBytes;
        long declared = layout.declaredBytes() / frameBytes;
        this.length = layout.declaredBytes() < 0 ? present : Math.min(present, declared);
        if (length == 0) {
            throw file.noSamples();
        }
        notices.addAll(layout.assumptions());
        if (layout.declaredBytes() < 0) {
            notices.add(tr(
                    "the header does not give the true length; reading all {0} in the file",
                    CommonMessages.seconds(length, sampleRateHz())));
        } else if (declared > present) {
            notices.add(CommonMessages.cutShort(length, declared, sampleRateHz()));
        }
    }

    @Override
    public OpenFile bytes() {
        return file;
    }

    @Override
    public double sampleRateHz() {
        return layout.format().getSampleRate();
    }

    @Override
    public int channels() {
        return layout.format().getChannels();
    }

    @Override
    public String encoding() {
        return decoder.describe();
    }

    @Override
    public long end() {
        return length;
    }

    @Override
    public synchronized int read(long first, int count, double[][] into) throws IOException {
        int total = (int) Math.max(0, Math.min(count, length - first));
        int frameBytes = layout.format().getFrameSize();
        for (int done = 0; done < total; ) {
            int step = Math.min(total - done, CHUNK_BYTES / frameBytes);
            file.read(layout.offset() + (first + done) * frameBytes, bytes, step * frameBytes);
            decoder.decode(bytes, step, into, done);
            done += step;
        }
        return total;
    }

    @Override
    public List<String> notices() {
        return file.withChanges(notices);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
