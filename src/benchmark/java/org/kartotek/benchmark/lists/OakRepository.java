package org.kartotek.benchmark.lists;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.jcr.Repository;
import org.apache.jackrabbit.oak.Oak;
import org.apache.jackrabbit.oak.api.jmx.IndexStatsMBean;
import org.apache.jackrabbit.oak.jcr.Jcr;
import org.apache.jackrabbit.oak.plugins.index.AsyncIndexUpdate;
import org.apache.jackrabbit.oak.plugins.index.CompositeIndexEditorProvider;
import org.apache.jackrabbit.oak.plugins.index.counter.NodeCounterEditorProvider;
import org.apache.jackrabbit.oak.plugins.index.lucene.IndexCopier;
import org.apache.jackrabbit.oak.plugins.index.lucene.LuceneIndexEditorProvider;
import org.apache.jackrabbit.oak.plugins.index.lucene.LuceneIndexProvider;
import org.apache.jackrabbit.oak.plugins.index.lucene.util.LuceneIndexDefinitionBuilder;
import org.apache.jackrabbit.oak.plugins.memory.MemoryNodeStore;
import org.apache.jackrabbit.oak.query.QueryEngineSettings;
import org.apache.jackrabbit.oak.spi.commit.Observer;
import org.apache.jackrabbit.oak.spi.query.QueryIndexProvider;
import org.apache.jackrabbit.oak.spi.state.NodeBuilder;

/** Oak with its nodes in memory, and an asynchronous Lucene index that is read from local files. */
record OakRepository(Repository repository, AsyncIndexUpdate indexer) {
    static OakRepository start(Path folder) throws IOException {
        MemoryNodeStore store = new MemoryNodeStore();
        IndexCopier copier =
                new IndexCopier(Runnable::run, Files.createDirectories(folder).toFile(), true);
        LuceneIndexProvider index = new LuceneIndexProvider(copier);
        QueryEngineSettings settings = new QueryEngineSettings();
        // An exact total takes reading every match, and by default Oak stops at 100,000.
        settings.setLimitReads(Long.MAX_VALUE);
        settings.setLimitInMemory(Long.MAX_VALUE);
        settings.setFailTraversal(true);
        Repository repository = new Jcr(new Oak(store))
                .with(settings)
                .with((QueryIndexProvider) index)
                .with((Observer) index)
                .with(OakRepository::defineIndex)
                .createRepository();
        return new OakRepository(
                repository,
                new AsyncIndexUpdate(
                        "async",
                        store,
                        new CompositeIndexEditorProvider(
                                new LuceneIndexEditorProvider(copier), new NodeCounterEditorProvider())));
    }

    void index() {
        indexer.run();
        if (indexer.isFailing()) {
            throw new IllegalStateException(((IndexStatsMBean) indexer.getIndexStats()).getLatestError());
        }
    }

    private static void defineIndex(NodeBuilder root) {
        LuceneIndexDefinitionBuilder definition =
                new LuceneIndexDefinitionBuilder(root.child("oak:index").child("records"));
        definition.async("async").includedPaths("/records");
        definition
                .indexRule("oak:Unstructured")
                .property("id")
                .type("Long")
                .propertyIndex()
                .ordered()
                .enclosingRule()
                .property("words")
                .analyzed();

        definition.build();
    }
}
