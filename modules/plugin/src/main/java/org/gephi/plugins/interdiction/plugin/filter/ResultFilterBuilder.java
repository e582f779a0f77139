package org.gephi.plugins.interdiction.plugin.filter;

import java.awt.FlowLayout;
import javax.swing.Icon;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import org.gephi.filters.spi.Category;
import org.gephi.filters.spi.Filter;
import org.gephi.filters.spi.FilterBuilder;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;

/** Offers one of the filters. Saved projects name these classes. */
public abstract class ResultFilterBuilder implements FilterBuilder {
    private final ResultFilter.Part part;

    private ResultFilterBuilder(ResultFilter.Part part) {
        this.part = part;
    }

    @Override
    public Category getCategory() {
        return new Category(Texts.get("filter.category"));
    }

    @Override
    public String getName() {
        return Texts.get("filter." + part);
    }

    @Override
    public @Nullable Icon getIcon() {
        return null;
    }

    @Override
    public String getDescription() {
        return Texts.get("filter." + part + ".tip");
    }

    @Override
    public Filter getFilter(Workspace workspace) {
        return new ResultFilter(part);
    }

    @Override
    public JPanel getPanel(Filter filter) {
        JCheckBox only = new JCheckBox(Texts.get("filter.touched"), ((ResultFilter) filter).isOnlyTouchedNodes());
        only.addActionListener(event -> filter.getProperties()[0].setValue(only.isSelected()));
        JPanel panel = new JPanel(new FlowLayout(FlowLayout.LEADING));
        if (((ResultFilter) filter).getPart().equals(ResultFilter.Part.PIECE.name())) {
            JSpinner number = new JSpinner(
                    new SpinnerNumberModel((int) ((ResultFilter) filter).getPiece(), 1, Integer.MAX_VALUE, 1));
            ((JSpinner.DefaultEditor) number.getEditor()).getTextField().setColumns(5);
            number.addChangeListener(event -> filter.getProperties()[2].setValue(number.getValue()));
            panel.add(new JLabel(Texts.get("filter.number")));
            panel.add(number);
        } else {
            panel.add(only);
        }
        return panel;
    }

    @Override
    public void destroy(Filter filter) {}

    /** The plan. */
    @ServiceProvider(service = FilterBuilder.class)
    public static final class Interdicted extends ResultFilterBuilder {
        public Interdicted() {
            super(ResultFilter.Part.INTERDICTED);
        }
    }

    /** The invader's path. */
    @ServiceProvider(service = FilterBuilder.class)
    public static final class InvaderPath extends ResultFilterBuilder {
        public InvaderPath() {
            super(ResultFilter.Part.PATH);
        }
    }

    /** The plan and the path. */
    @ServiceProvider(service = FilterBuilder.class)
    public static final class Both extends ResultFilterBuilder {
        public Both() {
            super(ResultFilter.Part.BOTH);
        }
    }

    /** The network without the plan. */
    @ServiceProvider(service = FilterBuilder.class)
    public static final class Rest extends ResultFilterBuilder {
        public Rest() {
            super(ResultFilter.Part.REST);
        }
    }

    /** What is protected. */
    @ServiceProvider(service = FilterBuilder.class)
    public static final class Protected extends ResultFilterBuilder {
        public Protected() {
            super(ResultFilter.Part.PROTECTED);
        }
    }

    /** One piece of a network that is broken up. */
    @ServiceProvider(service = FilterBuilder.class)
    public static final class Piece extends ResultFilterBuilder {
        public Piece() {
            super(ResultFilter.Part.PIECE);
        }
    }

    /** A flow's minimum cut. */
    @ServiceProvider(service = FilterBuilder.class)
    public static final class Bottleneck extends ResultFilterBuilder {
        public Bottleneck() {
            super(ResultFilter.Part.BOTTLENECK);
        }
    }
}
