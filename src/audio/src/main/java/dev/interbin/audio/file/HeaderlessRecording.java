package dev.interbin.audio.file;

import static dev.interbin.language.Text.tr;

import dev.interbin.audio.Recording;
import dev.interbin.audio.SampleFormat;
import dev.interbin.audio.container.FileRecording;
import dev.interbin.audio.container.OpenFile;
import dev.interbin.audio.pcm.PcmLayout;
import dev.interbin.audio.pcm.PcmRecording;
import dev.interbin.audio.text.SampleTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import javax.sound.sampled.AudioFormat;

/** Samples whose format does not come from a header: raw PCM, or the binary copy of a text table. */
final class HeaderlessRecording implements FileRecording {
    private final OpenFile file;
    private final PcmRecording samples;
    private final PcmLayout layout;
    private final double rateHz;
    private final int firstChannel;

    /** {@code data} is another handle to the file, or its copy. Its channels before {@code firstChannel} hold no samples. */
    private HeaderlessRecording(OpenFile file, OpenFile data, PcmLayout layout, double rateHz, int firstChannel)
            throws IOException {
        try {
            if (!(rateHz >= 1 && rateHz <= MAX_RATE_HZ)) {
                throw file.problem(tr("its sample rate is {0} Hz; Interbin reads 1 Hz to 16 MHz", (float) rateHz));
            }
            file.checkLimits(rateHz, layout.format().getChannels() - firstChannel);
            this.samples = new PcmRecording(data, layout);
        } catch (IOException e) {
            data.close();
            throw e;
        }
        this.file = file;
        this.layout = layout;
        this.rateHz = rateHz;
        this.firstChannel = firstChannel;
    }

    static Recording ofRaw(OpenFile file, SampleFormat.Raw raw, double rateHz, int channels) throws IOException {
        AudioFormat format = raw.toAudioFormat(rateHz, channels);
        List<String> notices = file.size() % format.getFrameSize() == 0
                ? List.of()
                : List.of(
                        "the file’s size is not a whole number of samples, so the format or the channels may be wrong");
        return new HeaderlessRecording(
                file, file.share(), new PcmLayout(format, 0, 0, file.size(), notices), rateHz, 0);
    }

    /** Returns empty if the file holds no table of samples. */
    static Optional<Recording> ofTable(OpenFile file, OptionalDouble rateHz) throws IOException {
        List<Path> copy = new ArrayList<>();
        try {
            SampleTable table = SampleTable.read(file, rateHz, () -> {
                        copy.add(Spool.newFile());
                        copy.get(0).toFile().deleteOnExit();
                        return Files.newOutputStream(copy.get(0));
                    })
                    .orElse(null);
            if (table == null) {
                return Optional.empty();
            }
            OpenFile data = new OpenFile(file.name(), copy.get(0), true);
            return Optional.of(new HeaderlessRecording(
                    file,
                    data,
                    new PcmLayout(
                            SampleFormat.Raw.F64BE.toAudioFormat(table.rateHz(), table.columns()),
                            0,
                            0,
                            data.size(),
                            table.notices()),
                    table.rateHz(),
                    table.firstChannel()));
        } finally {
            copy.forEach(path -> path.toFile().delete());
        }
    }

    /** Returns another handle, without parsing anything again. */
    Recording share() throws IOException {
        return new HeaderlessRecording(file.share(), samples.bytes().share(), layout, rateHz, firstChannel);
    }

    @Override
    public OpenFile bytes() {
        return file;
    }

    @Override
    public double sampleRateHz() {
        return rateHz;
    }

    @Override
    public int channels() {
        return samples.channels() - firstChannel;
    }

    @Override
    public String encoding() {
        return samples.encoding();
    }

    @Override
    public long end() {
        return samples.end();
    }

    @Override
    public int read(long first, int count, double[][] into) throws IOException {
        double[][] all = new double[samples.channels()][];
        Arrays.setAll(all, column -> column < firstChannel ? new double[count] : into[column - firstChannel]);
        return samples.read(first, count, all);
    }

    @Override
    public List<String> notices() {
        return file.withChanges(layout.assumptions());
    }

    @Override
    public void close() throws IOException {
        try (file) {
            samples.close();
        }
    }
}
