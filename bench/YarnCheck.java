import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.Writer;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.hadoop.yarn.api.records.ApplicationReport;
import org.apache.hadoop.yarn.api.records.FinalApplicationStatus;
import org.apache.hadoop.yarn.client.api.YarnClient;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.server.MiniYARNCluster;

/** The work of {@code bench/yarn}. Arguments: the jar, an empty folder, and the Spark properties file. */
final class YarnCheck {
    private static final String LOOPBACK = "127.0.0.1";
    private static final String SPARK_HOME = System.getenv("SPARK_HOME");
    private static final String JAVA_HOME = System.getProperty("java.home");
    private static final int WAIT_SECONDS = 45;

    private final String jar;
    private final Path work;
    private final String properties;
    private final YarnClient yarn = YarnClient.createYarnClient();
    private final AtomicLong nextDelaySeconds = new AtomicLong();
    private boolean passed = true;

    private YarnCheck(String[] args) {
        jar = Path.of(args[0]).toAbsolutePath().toString();
        work = Path.of(args[1]);
        properties = args[2];
    }

    public static void main(String[] args) {
        YarnCheck check = new YarnCheck(args);
        try (MiniYARNCluster cluster = new MiniYARNCluster("yarn", 1, 1, 1)) {
            check.start(cluster);
            check.submitAll();
        } catch (Exception | LinkageError e) {
            e.printStackTrace();
            check.passed = false;
        }
        System.exit(check.passed ? 0 : 1);
    }

    private void start(MiniYARNCluster cluster) throws IOException {
        YarnConfiguration conf = new YarnConfiguration();
        for (String daemon : List.of("resourcemanager", "nodemanager", "timeline-service")) {
            conf.set("yarn." + daemon + ".hostname", LOOPBACK);
            conf.set("yarn." + daemon + ".bind-host", LOOPBACK);
        }
        conf.set("yarn.nodemanager.disk-health-checker.enable", "false");
        conf.set("yarn.scheduler.capacity.root.queues", "default");
        conf.set("yarn.scheduler.capacity.root.default.capacity", "100");
        conf.set("yarn.scheduler.capacity.maximum-am-resource-percent", "1");
        cluster.init(conf);
        cluster.start();
        try (Writer site = Files.newBufferedWriter(Files.createDirectory(work.resolve("conf")).resolve("yarn-site.xml"))) {
            cluster.getConfig().writeXml(site);
        }
        yarn.init(cluster.getConfig());
        yarn.start();
    }

    private void submitAll() throws Exception {
        String catalog = work.resolve("catalog.csv").toString();
        List<String> rows = new ArrayList<>(List.of("id,time,latitude,longitude,depth,mag"));
        for (int k = 0; k < 59; k++) {
            rows.add("e%d,2020-01-02T%02d:%02d:00Z,35,-117,5,%s".formatted(k, k * k / 150, k, k == 0 ? "6" : "3." + k % 7));
        }
        byte[] events = Files.readAllBytes(Files.write(Path.of(catalog), rows));
        String job = Files.writeString(work.resolve("job.yaml"), """
                        selections: {gardner-knopoff: {}}
                        estimators: {power-law: {}}
                        bootstrap: {resamples: 20}
                        catalog: {start: 2020-01-01, end: 2020-02-01, min_magnitude: 3}
                        update: {service: 'http://%s:%d'}
                        """.formatted(LOOPBACK, serve(events)))
                .toString();
        String[] update = {"update", "--job", job, "--out", work + "/updates"};

        expect("run", FinalApplicationStatus.SUCCEEDED, "", "run", catalog, "--job", job, "--out", work + "/run");
        report("run-has-manifest", Files.exists(work.resolve("run/manifest.json")), "");
        nextDelaySeconds.set(WAIT_SECONDS + 5);
        expect("update-with-slow-fetch", FinalApplicationStatus.SUCCEEDED, "", update);
        expect("update-with-nothing-new", FinalApplicationStatus.SUCCEEDED, "", update);
        try (Stream<Path> entries = Files.list(work.resolve("updates"))) {
            report("updates-ran-once", entries.filter(run -> run.toString().endsWith("Z")).count() == 1, "");
        }
        expect("refused", FinalApplicationStatus.FAILED, "absent.csv does not exist", "run", work + "/absent.csv", "--out", work + "/refused");
    }

    /** Starts an event service that gives these events to every request, and returns its port. */
    private int serve(byte[] events) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(LOOPBACK, 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                Thread.sleep(1000 * nextDelaySeconds.getAndSet(0));
                exchange.sendResponseHeaders(200, events.length);
                exchange.getResponseBody().write(events);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        server.start();
        return server.getAddress().getPort();
    }

    private void expect(String name, FinalApplicationStatus status, String diagnostics, String... args) throws Exception {
        List<String> command = new ArrayList<>(List.of(SPARK_HOME + "/bin/spark-submit", "--properties-file", properties, "--name", name));
        Stream.of(
                        "spark.executor.instances=1",
                        "spark.executor.cores=1",
                        "spark.executor.memory=600m",
                        "spark.driver.memory=600m",
                        "spark.driver.host=" + LOOPBACK,
                        "spark.driver.bindAddress=" + LOOPBACK,
                        "spark.ui.enabled=false",
                        "spark.driver.extraJavaOptions=-XX:TieredStopAtLevel=1",
                        "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1",
                        "spark.yarn.appMasterEnv.SPARK_LOCAL_IP=" + LOOPBACK,
                        "spark.executorEnv.SPARK_LOCAL_IP=" + LOOPBACK,
                        "spark.yarn.appMasterEnv.JAVA_HOME=" + JAVA_HOME,
                        "spark.executorEnv.JAVA_HOME=" + JAVA_HOME,
                        "spark.yarn.jars=local:" + SPARK_HOME + "/jars/*",
                        "spark.yarn.stagingDir=" + work.toUri(),
                        "spark.yarn.am.waitTime=" + WAIT_SECONDS + "s")
                .forEach(setting -> command.addAll(List.of("--conf", setting)));
        command.addAll(List.of("--class", "org.aftershock.cli.Main", jar));
        command.addAll(List.of(args));
        ProcessBuilder submit = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(work.resolve(name + ".log").toFile());
        submit.environment().put("HADOOP_CONF_DIR", work.resolve("conf").toString());
        int exit = submit.start().waitFor();
        ApplicationReport application = yarn.getApplications().stream()
                .filter(each -> each.getName().equals(name))
                .max(Comparator.comparing(ApplicationReport::getApplicationId))
                .orElseThrow(() -> new IOException(name + " was not submitted; see its log in " + work));
        report(
                name,
                application.getFinalApplicationStatus() == status
                        && application.getDiagnostics().contains(diagnostics)
                        && (exit == 0) == (status == FinalApplicationStatus.SUCCEEDED),
                application.getFinalApplicationStatus() + ", exit " + exit + " " + application.getDiagnostics());
    }

    private void report(String name, boolean good, String detail) {
        System.out.println((good ? "ok    " : "WRONG ") + name + " " + detail.strip());
        passed &= good;
    }
}
