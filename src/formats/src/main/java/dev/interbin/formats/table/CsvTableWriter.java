package dev.interbin.formats.table;

import dev.interbin.analysis.Sink;
import dev.interbin.analysis.table.Table;
import dev.interbin.formats.csv.CsvStyle;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;

/** Writes a table as CSV, to RFC 4180. Rows can be formatted on several threads at once. */
final class CsvTableWriter implements TableWriter {
    private final OutputStream out;
    private final CsvStyle style;
    private final ThreadLocal<CsvBuffer> buffers;
    private byte[] header = {};
    private boolean begun;

    @SuppressWarnings("ThreadLocalUsage") // the buffers belong to this writer's style, and go with it
    CsvTableWriter(OutputStream out, CsvStyle style) {
        this.out = out;
        this.style = style;
        this.buffers = ThreadLocal.withInitial(() -> new CsvBuffer(style));
    }

    @Override
    public <R> Sink<R> sink(Table<R> table, Map<String, Object> settings) {
        header = new CsvBuffer(style).header(table).take();
        return new Sink<>() {
            @Override
            public void accept(List<R> rows) throws IOException {
                prepare(rows).run();
            }

            @Override
            public Delivery prepare(List<R> rows) {
                byte[] text = buffers.get().rows(table, rows).take();
                return () -> write(text);
            }
        };
    }

    private void write(byte[] rows) throws IOException {
        if (!begun) {
            out.write(header);
            begun = true;
        }
        out.write(rows);
        out.flush();
    }

    @Override
    public void finish(List<String> notices) throws IOException {
        write(new byte[0]);
    }
}
