package dev.interbin.desktop.shell;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Finds the texts in the source that a person may read in the window. */
final class Phrases extends TreeScanner<Void, Phrases.Place> {
    private static final Set<String> OF_THE_WINDOW = Set.of("plot", "desktop");
    private static final Set<String> BELOW_THE_WINDOW = Set.of("audio", "synthesis", "analysis", "formats");

    /** Their texts are for programs. */
    private static final Pattern OTHER_FILES = Pattern.compile(
            ".*(module-info|SvgSurface|PictureFont|Typeface|Styling|SpearWriter|LinuxHardware|NoteMidi|JavaSound)\\.java");

    /** Their arguments are compared, not shown. */
    private static final Pattern OTHER_CALLS = Pattern.compile(
            "(?s).*\\b(matches|compile|getProperty|startsWith|contains|equals|replace\\w*|lookup|split|setStyle|println)");

    /** Keys, paths, profiles' entries and the signatures of files. */
    private static final Pattern OTHER_TEXTS =
            Pattern.compile("(Shortcut|Alt)\\+.*|/.*|Library/.*|view=.*|-fx-.*|Interbin|English|fmt ");

    private static final Pattern WORDS = Pattern.compile("(?s).*([a-z]{2}|Hz).*");
    private static final Pattern CAPITALISED = Pattern.compile("(?s)_?[A-Z]_?[a-z].*");

    enum Place {
        PLAIN,
        TRANSLATED,
        JOINED
    }

    final Set<String> found = new LinkedHashSet<>();

    /** Texts that are joined to others with +, so that no translation could reorder them. */
    final List<String> fragments = new ArrayList<>();

    private String file = "";
    private boolean ofTheWindow;

    static Phrases ofTheSource() throws IOException {
        Phrases phrases = new Phrases();
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        for (String module : Stream.concat(OF_THE_WINDOW.stream(), BELOW_THE_WINDOW.stream())
                .sorted()
                .toList()) {
            try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8);
                    Stream<Path> all = Files.walk(Path.of("..", module, "src", "main", "java"))) {
                List<Path> sources = all.filter(path -> path.toString().endsWith(".java")
                                && !OTHER_FILES.matcher(path.toString()).matches())
                        .sorted()
                        .toList();
                JavacTask task = (JavacTask)
                        compiler.getTask(null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
                for (CompilationUnitTree unit : task.parse()) {
                    phrases.file = Path.of(unit.getSourceFile().getName())
                            .getFileName()
                            .toString();
                    phrases.ofTheWindow = OF_THE_WINDOW.contains(module) || phrases.file.equals("Preset.java");
                    phrases.scan(unit, Place.PLAIN);
                }
            }
        }
        return phrases;
    }

    @Override
    public Void visitAnnotation(AnnotationTree tree, Place place) {
        return null;
    }

    @Override
    public Void visitNewClass(NewClassTree tree, Place place) {
        return tree.getIdentifier().toString().matches("IllegalStateException|UnsupportedAudioFileException")
                ? null
                : super.visitNewClass(tree, Place.PLAIN);
    }

    @Override
    public Void visitMethodInvocation(MethodInvocationTree tree, Place place) {
        String name = tree.getMethodSelect().toString();
        scan(tree.getMethodSelect(), Place.PLAIN);
        for (int i = 0;
                i < tree.getArguments().size() && !OTHER_CALLS.matcher(name).matches();
                i++) {
            scan(tree.getArguments().get(i), i == 0 && name.equals("tr") ? Place.TRANSLATED : Place.PLAIN);
        }
        return null;
    }

    @Override
    public Void visitBinary(BinaryTree tree, Place place) {
        return super.visitBinary(tree, Place.JOINED);
    }

    @Override
    public Void visitLiteral(LiteralTree tree, Place place) {
        if (tree.getValue() instanceof String lines) {
            lines.lines()
                    .filter(text -> place == Place.TRANSLATED || isProse(text))
                    .forEach(text -> {
                        if (place == Place.JOINED) {
                            fragments.add(file + ": " + text);
                        } else {
                            found.add(text);
                        }
                    });
        }
        return null;
    }

    private boolean isProse(String text) {
        return !OTHER_TEXTS.matcher(text).matches()
                && ((WORDS.matcher(text).matches() && text.contains(" "))
                        || (ofTheWindow && CAPITALISED.matcher(text).matches()));
    }
}
