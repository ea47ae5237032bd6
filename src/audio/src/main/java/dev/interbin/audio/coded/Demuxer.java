package dev.interbin.audio.coded;

import dev.interbin.audio.Track;
import dev.interbin.audio.container.FilePart;
import dev.interbin.audio.container.OggPages;
import dev.interbin.audio.pcm.WavHeader;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVInputFormat;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.SizeTPointer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a sound track's packets from their container with FFmpeg. Protocols and playlist formats are disabled, so
 * FFmpeg cannot reach another file or the network.
 */
final class Demuxer implements Packets {
    private static final String CONTAINERS = "ac3,aiff,amr,ape,asf,au,avi,caf,dsf,dts,eac3,flac,flv,iff,ircam,loas,"
            + "matroska,mov,mpc,mpc8,mpeg,mpegts,mxf,nistsphere,ogg,tak,truehd,tta,voc,w64,wav,wv";

    /**
     * Containers that are sought by byte offset: they can resynchronise anywhere, and their timestamps may repeat or be
     * synthetic. The other containers have an index, and are sought by timestamp.
     */
    private static final Set<String> BYTE_SEEKABLE =
            Set.of("ac3", "amr", "dts", "eac3", "flac", "loas", "mpeg", "mpegts", "ogg", "truehd");

    /** Containers that state the audio's duration. In the others it is an estimate, or the video's duration. */
    private static final Set<String> WITH_DECLARED_LENGTH =
            Set.of("ape", "asf", "caf", "dsf", "flac", "iff", "mpc", "mpc8", "tak", "tta", "w64", "wv");

    /** A stated length may count an encoder's delay and padding, which are shorter than this. */
    private static final double LENGTH_SLACK_SECONDS = 0.1;

    /** FFmpeg gives a lower score to what only happens to contain a sync word. */
    private static final int MIN_PROBE_SCORE = 5;

    private static final int MAX_ERRORS = 1000;

    /** Thrown when FFmpeg does not recognise the bytes as one of the allowed containers. */
    static final class Unrecognised extends IOException {
        private static final long serialVersionUID = 1;
    }

    private final FilePart part;
    private final FfmpegInput input;
    private final AVFormatContext context = avformat.avformat_alloc_context();
    private final SizeTPointer sideBytes = new SizeTPointer(1);
    private final String format;
    private final AVStream stream;
    private final int streamIndex;
    private final double secondsPerTick;
    private final boolean seeksByByte;
    private final @Nullable OggPages pages;
    private long lastPosition = -1;
    private double reachedSeconds;

    /** Opens a track, or the default track if that number does not exist. An empty {@code knownFormat} means probe. */
    Demuxer(FilePart part, String knownFormat, int track) throws IOException {
        this.part = part;
        this.input = new FfmpegInput(part);
        try {
            open(knownFormat);
            stream = SoundTracks.choose(context, track)
                    .orElseThrow(() -> part.file().problem("the file holds no readable sound track"));
        } catch (IOException e) {
            close();
            throw e;
        }
        format = context.iformat().name().getString();
        streamIndex = stream.index();
        secondsPerTick = avutil.av_q2d(stream.time_base());
        seeksByByte = BYTE_SEEKABLE.contains(format);
        pages = format.equals("ogg") ? new OggPages(part.file()) : null;
        for (int i = 0; i < context.nb_streams(); i++) {
            context.streams(i).discard(i == streamIndex ? avcodec.AVDISCARD_DEFAULT : avcodec.AVDISCARD_ALL);
        }
    }

    private void open(String knownFormat) throws IOException {
        Optional<WavHeader> wav = WavHeader.at(part.file(), part.start());
        AVDictionary options = new AVDictionary(null);
        avutil.av_dict_set(options, "format_whitelist", CONTAINERS, 0);
        avutil.av_dict_set(options, "protocol_whitelist", "none", 0);
        avutil.av_dict_set(
                options, "ignore_length", wav.isPresent() && wav.get().understatesLength() ? "1" : "0", 0);
        AVInputFormat forced = knownFormat.isEmpty() ? null : avformat.av_find_input_format(knownFormat);
        context.pb(input.io);
        int result = avformat.avformat_open_input(context, "", forced, options);
        avutil.av_dict_free(options);
        input.check();
        if (result < 0 || (forced == null && context.probe_score() < MIN_PROBE_SCORE)) {
            throw new Unrecognised();
        }
        avformat.avformat_find_stream_info(context, (AVDictionary) null);
    }

    @Override
    public AVCodecParameters codec() {
        return stream.codecpar();
    }

    @Override
    public boolean next(Packet into) throws IOException {
        AVPacket data = into.data;
        int loggedErrors = FfmpegErrorCounter.count();
        // Keep reading after damage, up to a limit.
        for (int errors = 0; errors < MAX_ERRORS; ) {
            avcodec.av_packet_unref(data);
            int result = avformat.av_read_frame(context, data);
            input.check();
            if (result == avutil.AVERROR_EOF) {
                break;
            } else if (result < 0) {
                errors++;
            } else if (data.stream_index() == streamIndex && data.size() > 0) {
                fillMetadata(into, errors > 0 || FfmpegErrorCounter.count() != loggedErrors);
                return true;
            }
        }
        return false;
    }

    private void fillMetadata(Packet packet, boolean hadErrors) throws IOException {
        AVPacket data = packet.data;
        packet.refresh();
        long position = data.pos();
        long ticks = data.dts() == avutil.AV_NOPTS_VALUE ? data.pts() : data.dts();
        packet.position = position < 0 ? -1 : part.start() + position;
        if (ticks != avutil.AV_NOPTS_VALUE) {
            packet.seconds = ticks * secondsPerTick;
            reachedSeconds = packet.seconds + data.duration() * secondsPerTick;
        }
        packet.key = seeksByByte ? (position < 0 ? Packet.NO_KEY : position) : ticks;
        int flags = data.flags();
        packet.discarded = (flags & avcodec.AV_PKT_FLAG_DISCARD) != 0;
        if (data.side_data_elems() > 0) {
            BytePointer trims = avcodec.av_packet_get_side_data(data, avcodec.AV_PKT_DATA_SKIP_SAMPLES, sideBytes);
            if (trims != null && sideBytes.get() >= 8) {
                packet.skip = Decoder.skipCount(trims, 0);
                packet.padding = Decoder.skipCount(trims, 1);
            }
        }
        if (pages != null && lastPosition >= 0 && packet.position > lastPosition) {
            packet.lossSign = pages.lostBetween(lastPosition, packet.position) ? Packet.LossSign.LOSS : packet.lossSign;
        } else if (hadErrors) {
            packet.lossSign = Packet.LossSign.PARSE_ERROR;
        } else if ((flags & avcodec.AV_PKT_FLAG_CORRUPT) != 0) {
            packet.lossSign = Packet.LossSign.DISCONTINUITY;
        }
        lastPosition = packet.position;
    }

    @Override
    public boolean seek(long key) {
        lastPosition = -1;
        int how = seeksByByte ? avformat.AVSEEK_FLAG_BYTE : avformat.AVSEEK_FLAG_BACKWARD;
        return avformat.av_seek_frame(context, streamIndex, key, how) >= 0;
    }

    @Override
    public double declaredSeconds() {
        long ticks = stream.duration();
        return ticks > 0 ? ticks * secondsPerTick : Math.max(0, context.duration() * 1e-6);
    }

    @Override
    public boolean isCutShort(double countedSeconds) {
        boolean stated = WITH_DECLARED_LENGTH.contains(format)
                && SoundTracks.hasSingleStream(context)
                && context.duration_estimation_method() == avformat.AVFMT_DURATION_FROM_STREAM;
        double reached = hasSampleNumbers() ? countedSeconds : Math.max(countedSeconds, reachedSeconds);
        return part.cutShort() || (stated && declaredSeconds() > reached + LENGTH_SLACK_SECONDS);
    }

    @Override
    public long end() {
        return input.end();
    }

    @Override
    public boolean hasSampleNumbers() {
        return format.equals("flac");
    }

    @Override
    public List<Track> tracks() {
        return SoundTracks.list(context);
    }

    @Override
    public int track() {
        return SoundTracks.numberOf(context, streamIndex);
    }

    @Override
    public void close() {
        avformat.avformat_close_input(context);
        sideBytes.close();
        input.close();
    }
}
