package org.gephi.plugins.interdiction.plugin.filter;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gephi.filters.api.FilterController;
import org.gephi.filters.api.Query;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Subgraph;
import org.gephi.plugins.interdiction.graph.TestGraph;
import org.gephi.plugins.interdiction.graph.analysis.plan.PlanOptions;
import org.gephi.plugins.interdiction.graph.analysis.protection.ProtectionOptions;
import org.gephi.plugins.interdiction.graph.option.Settings;
import org.gephi.plugins.interdiction.graph.read.SiteKind;
import org.gephi.plugins.interdiction.graph.read.SiteOptions;
import org.gephi.plugins.interdiction.graph.registry.Registry;
import org.gephi.plugins.interdiction.graph.weighted.CapacityMeasure;
import org.gephi.plugins.interdiction.plugin.Ui;
import org.gephi.project.api.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openide.util.Lookup;

class ResultFilterTest {
    private final TestGraph test = TestGraph.diamond();
    private final FilterController filters = Lookup.getDefault().lookup(FilterController.class);

    private static String ids(Element[] elements) {
        return Arrays.stream(elements)
                .map(element -> (String) element.getId())
                .sorted()
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "false,INTERDICTED,false,sa,a b s t z",
        "false,INTERDICTED,true,sa,a s",
        "false,PATH,true,bt sb,b s t",
        "false,BOTH,true,bt sa sb,a b s t",
        "false,REST,false,at bt sb tz,a b s t z",
        "true,INTERDICTED,true,'',a",
        "true,REST,false,bt sb tz,b s t z"
    })
    void keepsItsPart(boolean onNodes, ResultFilter.Part part, boolean onlyTouched, String edges, String nodes) {
        test.set(test.graph.getEdge("at"), "never", true);
        test.set(test.node("z"), "never", true);
        Settings settings = TestGraph.settings(1);
        settings.set(SiteOptions.FORBIDDEN, "never");
        settings.set(SiteOptions.KIND, onNodes ? SiteKind.NODES : SiteKind.EDGES);
        test.solveAndShow(settings);
        ResultFilter filter = new ResultFilter(part);
        filter.getProperties()[0].setValue(onlyTouched);
        Graph left = test.model.getGraph(filters.filter(filters.createQuery(filter)));
        assertThat(List.of(ids(left.getEdges().toArray()), ids(left.getNodes().toArray())))
                .containsExactly(edges, nodes);
    }

    @Test
    void keepsOnePieceAndItsNumberIsSaved(@TempDir Path folder) throws IOException {
        test.solveAndShow(new Settings()
                .set(Registry.GAME, "fragment")
                .set(PlanOptions.BUDGET, "1")
                .set(SiteOptions.PRICE, "1"));
        ResultFilter filter = new ResultFilter(ResultFilter.Part.PIECE);
        Supplier<String> kept = () -> ids(test.model
                .getGraph(filters.filter(filters.createQuery(filter)))
                .getNodes()
                .toArray());
        assertThat(kept.get()).isEqualTo("a b s");
        filter.getProperties()[2].setValue(2);
        assertThat(kept.get()).isEqualTo("z");

        Query query = filters.createQuery(new ResultFilterBuilder.Piece());
        filters.add(query);
        query.getFilter().getProperties()[2].setValue(2);
        assertThat(((ResultFilter) filters.getModel(TestGraph.saveAndOpen(test.workspace, folder))
                                .getQueries()[0]
                                .getFilter())
                        .getPiece())
                .isEqualTo(2);
    }

    @Test
    void isNoticedWhileItIsOn() {
        Query query = filters.createQuery(new ResultFilterBuilder.Both());
        filters.add(query);
        assertThat(ResultFilter.isActive(test.workspace)).isFalse();
        filters.filterVisible(query);
        assertThat(ResultFilter.isActive(test.workspace)).isTrue();
        // It stays on: turning off a filter that is just finishing can make Gephi start one thread twice.
        Ui.await(() -> !test.model.getVisibleView().isMainView());
    }

    private List<String> savedParts(Workspace workspace) {
        return Arrays.stream(filters.getModel(workspace).getQueries())
                .map(query -> query.getName() + "=" + ((ResultFilter) query.getFilter()).getPart() + "="
                        + query.getPropertyValue(1))
                .collect(Collectors.toList());
    }

    @Test
    void filtersOfFormatOneComeBackRightAndStayRight(@TempDir Path folder) throws IOException {
        Workspace workspace = TestGraph.open(TestGraph.fourFilters());
        List<String> parts = savedParts(workspace);
        assertThat(parts)
                .containsExactlyInAnyOrder(
                        "Interdicted=INTERDICTED=INTERDICTED",
                        "Invader's path=PATH=PATH",
                        "Interdicted and path=BOTH=BOTH",
                        "Without the interdicted=REST=REST");
        assertThat(savedParts(TestGraph.saveAndOpen(workspace, folder))).hasSameElementsAs(parts);
    }

    @Test
    void aRenamedFilterKeepsItsPart(@TempDir Path folder) throws IOException {
        Query query = filters.createQuery(new ResultFilterBuilder.InvaderPath());
        filters.add(query);
        filters.rename(query, "Interdicted");
        assertThat(savedParts(TestGraph.saveAndOpen(test.workspace, folder))).containsExactly("Interdicted=PATH=PATH");
    }

    @Test
    void aFlowHasFiltersForItsProtectionAndItsBottleneck() {
        TestGraph pipes = TestGraph.diamond();
        Settings settings = TestGraph.settings(1);
        settings.set(Registry.GAME, "flow").set(CapacityMeasure.CAPACITY, "invader_cost");
        settings.set(Registry.ANALYSIS, "protection").set(ProtectionOptions.PROTECT, "2");
        pipes.solveAndShow(settings);
        Function<ResultFilter.Part, List<Object>> kept = part -> {
            Graph view = pipes.model.getGraph(pipes.model.createView());
            ((Subgraph) view).fill();
            return Arrays.stream(new ResultFilter(part).filter(view).getEdges().toArray())
                    .map(Edge::getId)
                    .collect(Collectors.toList());
        };
        assertThat(kept.apply(ResultFilter.Part.PROTECTED)).containsExactly("sb", "bt");
        assertThat(kept.apply(ResultFilter.Part.PATH)).containsExactly("sb", "bt");
        assertThat(kept.apply(ResultFilter.Part.BOTTLENECK)).hasSize(2).contains("sb");
    }
}
