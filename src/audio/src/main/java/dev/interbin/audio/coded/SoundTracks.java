package dev.interbin.audio.coded;

import dev.interbin.audio.Problem;
import dev.interbin.audio.Track;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionaryEntry;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;

/** Finds the sound tracks among a container's streams. */
final class SoundTracks {
    private static final int MAX_TAG_CHARS = 40;

    private SoundTracks() {}

    private static Stream<AVStream> streams(AVFormatContext context) {
        return IntStream.range(0, context.nb_streams()).mapToObj(context::streams);
    }

    private static List<AVStream> sounds(AVFormatContext context) {
        return streams(context)
                .filter(stream -> stream.codecpar().codec_type() == avutil.AVMEDIA_TYPE_AUDIO)
                .toList();
    }

    /** Returns the track with this number or, if there is none, the default track. */
    static Optional<AVStream> choose(AVFormatContext context, int number) {
        List<AVStream> sounds = sounds(context);
        if (number >= 1 && number <= sounds.size()) {
            return Optional.of(sounds.get(number - 1));
        }
        // A transport stream may announce a track that it does not carry.
        List<AVStream> present = sounds.stream()
                .filter(stream -> stream.codecpar().sample_rate() > 0)
                .toList();
        return Stream.of(
                        present.stream()
                                .filter(stream -> (stream.disposition() & avformat.AV_DISPOSITION_DEFAULT) != 0),
                        present.stream(),
                        sounds.stream())
                .flatMap(candidates -> candidates)
                .findFirst();
    }

    static int numberOf(AVFormatContext context, int streamIndex) {
        return (int) sounds(context).stream()
                .filter(stream -> stream.index() <= streamIndex)
                .count();
    }

    /** Tells whether the container has exactly one stream, apart from cover art. */
    static boolean hasSingleStream(AVFormatContext context) {
        return streams(context)
                        .filter(stream -> (stream.disposition() & avformat.AV_DISPOSITION_ATTACHED_PIC) == 0)
                        .count()
                == 1;
    }

    static List<Track> list(AVFormatContext context) {
        List<AVStream> sounds = sounds(context);
        return IntStream.range(0, sounds.size())
                .mapToObj(i -> new Track(i + 1, describe(sounds.get(i))))
                .toList();
    }

    private static String describe(AVStream stream) {
        return Stream.of(
                        tag(stream, "title"),
                        tag(stream, "language"),
                        Decoder.name(
                                stream.codecpar().codec_id(), stream.codecpar().bits_per_raw_sample()))
                .filter(word -> !word.isBlank() && !word.equals("und"))
                .collect(Collectors.joining(", "));
    }

    private static String tag(AVStream stream, String key) {
        AVDictionaryEntry entry = avutil.av_dict_get(stream.metadata(), key, null, 0);
        String text = entry == null ? "" : Problem.oneLine(entry.value().getString(StandardCharsets.UTF_8));
        return text.length() > MAX_TAG_CHARS ? text.substring(0, MAX_TAG_CHARS) + "…" : text;
    }
}
