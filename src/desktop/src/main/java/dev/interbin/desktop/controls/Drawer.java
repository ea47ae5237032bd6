package dev.interbin.desktop.controls;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.controlsfx.control.MasterDetailPane;

/** A panel beside or above the main content. It can be folded away, and keeps its size in pixels when the window is resized. */
public final class Drawer extends Region {
    private static final double DIVIDER = 3;

    private final MasterDetailPane pane;
    private final boolean atTop;
    private final DoubleSupplier size;
    private final double minMainSize;
    private double minSize;
    private boolean dragging;

    /** The side is the top or the right. {@code dragged} receives the new size after the user has dragged the divider. */
    public Drawer(Side side, double minMainSize, DoubleSupplier size, DoubleConsumer dragged) {
        this.pane = new MasterDetailPane(side, new StackPane(), new StackPane(), true);
        this.atTop = side == Side.TOP;
        this.size = size;
        this.minMainSize = minMainSize;
        pane.setAnimated(false);
        pane.setFocusTraversable(false);
        getChildren().add(pane);
        // The pane resets its nodes' minimum sizes to zero, which would let the divider cut into them.
        for (Region holder : List.of(holder(true), holder(false))) {
            Ui.nowAndOnChange(this::applyMinSizes, holder.minWidthProperty(), holder.minHeightProperty());
        }
        addEventFilter(
                MouseEvent.MOUSE_PRESSED,
                event -> dragging = event.getTarget() instanceof Node target && isDivider(target));
        addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (dragging) {
                dragging = false;
                dragged.accept(atTop ? holder(true).getHeight() : holder(true).getWidth());
                requestLayout();
            }
        });
    }

    private boolean isDivider(Node target) {
        Node split = holder(false).getParent() == null
                ? null
                : holder(false).getParent().getParent();
        Node divider = target.getStyleClass().contains("split-pane-divider") ? target : target.getParent();
        return divider != null
                && divider.getStyleClass().contains("split-pane-divider")
                && divider.getParent() == split;
    }

    private StackPane holder(boolean ofDrawer) {
        return (StackPane) (ofDrawer ? pane.getDetailNode() : pane.getMasterNode());
    }

    public void setMain(Node node) {
        fill(holder(false), node);
    }

    public void setContent(Node node, boolean open, double minContentSize) {
        fill(holder(true), node);
        minSize = minContentSize;
        applyMinSizes();
        pane.setShowDetailNode(open);
        requestLayout();
    }

    private static void fill(StackPane holder, Node node) {
        if (!holder.getChildren().contains(node)) {
            holder.getChildren().setAll(node);
        }
    }

    private void applyMinSizes() {
        (atTop ? holder(true).minHeightProperty() : holder(true).minWidthProperty()).set(minSize);
        (atTop ? holder(false).minHeightProperty() : holder(false).minWidthProperty()).set(minMainSize);
    }

    @Override
    protected void layoutChildren() {
        pane.resizeRelocate(0, 0, getWidth(), getHeight());
        double whole = atTop ? getHeight() : getWidth();
        if (!dragging && whole > 0 && pane.isShowDetailNode()) {
            // A split pane moves its divider when it is resized. Let it do that first, and then move the divider back.
            pane.layout();
            double fraction =
                    Math.min(whole - minMainSize, Math.max(minSize, size.getAsDouble()) + DIVIDER / 2) / whole;
            pane.setDividerPosition(atTop ? fraction : 1 - fraction);
        }
    }

    @Override
    protected double computeMinWidth(double height) {
        return 0;
    }

    @Override
    protected double computeMinHeight(double width) {
        return 0;
    }
}
