package dev.interbin.analysis.table;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The columns of a table, in order. Immutable. Released columns keep their names and places, so add new ones at the end.
 *
 * @param <R> a row
 * @param columns the columns
 */
public record Table<R>(List<Column<R>> columns) {
    @SafeVarargs
    @SuppressWarnings("varargs") // List.of copies the array
    public static <R> Table<R> of(Column<R>... columns) {
        return new Table<>(List.of(columns));
    }

    public List<String> names() {
        return columns.stream().map(Column::name).toList();
    }

    /** Returns the column of a name, which must exist. */
    public Column<R> column(String name) {
        return columns.get(names().indexOf(name));
    }

    /** Returns this table followed by the columns of another. */
    public Table<R> and(Table<R> more) {
        return new Table<>(
                Stream.concat(columns.stream(), more.columns.stream()).toList());
    }

    /** Returns this table, with one more column if a condition holds. */
    public Table<R> andIf(boolean wanted, Column<R> column) {
        return wanted ? and(of(column)) : this;
    }

    /** Adapts these columns to another row type, from which {@code part} extracts this table's row. */
    public <S> Table<S> forPart(Function<S, R> part) {
        return new Table<>(columns.stream()
                .map(column -> new Column<S>(
                        column.name(),
                        row -> column.number().applyAsDouble(part.apply(row)),
                        (row, out) -> column.cell().accept(part.apply(row), out)))
                .toList());
    }

    /** Returns this table with a leading {@code file} column, which holds {@code name} in every row. */
    public Table<R> afterFileName(String name) {
        return of(new Column<R>("file", row -> Double.NaN, (row, out) -> out.fileName(name)))
                .and(this);
    }

    /** Adapts these columns to {@link ChannelRow}s. If {@code namesChannel}, a {@code channel} column is appended. */
    public Table<ChannelRow<R>> byChannel(boolean namesChannel) {
        return this.<ChannelRow<R>>forPart(ChannelRow::value)
                .andIf(namesChannel, Column.text("channel", row -> row.channel().toString()));
    }

    public void write(R row, CellWriter out) {
        for (int i = 0; i < columns.size(); i++) {
            columns.get(i).cell().accept(row, out);
        }
    }
}
