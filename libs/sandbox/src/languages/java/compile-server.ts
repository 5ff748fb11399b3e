import { limits } from '../../limits';
import { jsonMethods } from './json';

/**
 * Keeps javac warm. It compiles in memory, with annotation processing off, and never loads what it
 * compiles. A request is four fields parted by NUL: the function's name, the forbidden names, the
 * job's functions and the source. The reply is the classes as printed output, or a stop record.
 */
export const compileServer = String.raw`
import com.sun.source.tree.*;
import com.sun.source.util.*;
import java.io.*;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.*;
import javax.lang.model.element.*;
import javax.tools.*;

public class CompileServer {
    static final int END = 0, CLASSES = 1, RECORD = 2, READY = 3;
    static final List<String> OPTIONS = List.of(
        "-proc:none", "-implicit:none", "-nowarn", "-g", "-Xmaxerrs", "5", "-XDstringConcat=inline");
    static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
    static final StandardJavaFileManager FILES = JAVAC.getStandardFileManager(null, null, null);
    static final DataOutputStream OUT = new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.in)));
${jsonMethods}
    static void frame(int kind, byte[] payload) throws IOException {
        OUT.writeByte(kind);
        OUT.writeInt(payload.length);
        OUT.write(payload);
    }

    static void stop(String kind, String message, long line) throws IOException {
        frame(RECORD, ("{\"stop\":" + fault(kind, message, line) + "}\n").getBytes(StandardCharsets.UTF_8));
    }

    static JavaFileObject source(String name, String text) {
        return new SimpleJavaFileObject(URI.create("memory:///" + name + ".java"), JavaFileObject.Kind.SOURCE) {
            public CharSequence getCharContent(boolean lenient) { return text; }
            // A public class may have any name.
            public boolean isNameCompatible(String simple, Kind kind) { return !simple.endsWith("-info"); }
        };
    }

    /** What each method refers to, followed from the function and from the fields that it reads. */
    static class Uses extends TreePathScanner<Void, Void> {
        final Trees trees;
        final Set<Element> seen = new HashSet<>();
        final Deque<Element> pending = new ArrayDeque<>();
        final List<String> forbidden;
        String found;
        long line;

        Uses(Trees trees, List<String> forbidden) { this.trees = trees; this.forbidden = forbidden; }

        void follow(Element element) {
            TreePath path = seen.add(element) ? trees.getPath(element) : null;
            if (path != null) scan(path, null);
        }

        void note() {
            TreePath path = getCurrentPath();
            Element element = trees.getElement(path);
            if (element == null || !(element.getEnclosingElement() instanceof TypeElement)) return;
            if (element instanceof TypeElement) return;
            String name = element.getEnclosingElement() + "." + element.getSimpleName() + ".";
            for (String each : forbidden) {
                boolean matches = name.startsWith(each + ".") || name.startsWith("java.lang." + each + ".");
                if (found != null || !matches) continue;
                CompilationUnitTree unit = path.getCompilationUnit();
                found = each;
                line = unit.getLineMap().getLineNumber(trees.getSourcePositions().getStartPosition(unit, path.getLeaf()));
            }
            pending.add(element);
        }

        public Void visitIdentifier(IdentifierTree node, Void v) { note(); return null; }
        public Void visitMemberSelect(MemberSelectTree node, Void v) { note(); return super.visitMemberSelect(node, v); }
        public Void visitMemberReference(MemberReferenceTree node, Void v) { note(); return super.visitMemberReference(node, v); }
        public Void visitNewClass(NewClassTree node, Void v) { note(); return super.visitNewClass(node, v); }
    }

    static void compile(String[] request) throws IOException {
        Map<String, ByteArrayOutputStream> classes = new LinkedHashMap<>();
        JavaFileManager memory = new ForwardingJavaFileManager<JavaFileManager>(FILES) {
            public JavaFileObject getJavaFileForOutput(Location where, String name, JavaFileObject.Kind kind, FileObject sibling) {
                return new SimpleJavaFileObject(URI.create("memory:///output.class"), kind) {
                    public OutputStream openOutputStream() {
                        return classes.computeIfAbsent(name, key -> new ByteArrayOutputStream());
                    }
                };
            }
        };
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        JavaFileObject functions = source("CotesFunctions", request[2]), solution = source("Solution", request[3]);
        JavacTask task = (JavacTask) JAVAC.getTask(Writer.nullWriter(), memory, diagnostics, OPTIONS, null, List.of(functions, solution));
        Uses uses = new Uses(Trees.instance(task), List.of(request[1].split(" ")));
        task.parse();
        if (reportErrors(diagnostics)) return;
        for (Element type : task.analyze()) {
            for (Element member : type.getEnclosedElements())
                if (member.getSimpleName().contentEquals(request[0])) uses.pending.add(member);
        }
        if (reportErrors(diagnostics)) return;
        while (!request[1].isEmpty() && !uses.pending.isEmpty()) uses.follow(uses.pending.pop());
        if (uses.found != null) {
            stop("forbidden", uses.found, uses.line);
            return;
        }
        task.generate();
        if (reportErrors(diagnostics)) return;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream archive = new DataOutputStream(bytes);
        for (Map.Entry<String, ByteArrayOutputStream> entry : classes.entrySet()) {
            archive.writeUTF(entry.getKey());
            archive.writeInt(entry.getValue().size());
            entry.getValue().writeTo(archive);
        }
        frame(CLASSES, bytes.toByteArray());
    }

    static boolean reportErrors(DiagnosticCollector<JavaFileObject> diagnostics) throws IOException {
        StringJoiner message = new StringJoiner("\n");
        long line = 0;
        for (Diagnostic<? extends JavaFileObject> each : diagnostics.getDiagnostics()) {
            if (each.getKind() != Diagnostic.Kind.ERROR) continue;
            if (line == 0) line = each.getLineNumber();
            String file = each.getSource() == null ? "" : each.getSource().getName().substring(1);
            message.add(file + ":" + each.getLineNumber() + ": error: " + each.getMessage(Locale.ROOT));
        }
        if (message.length() > 0) stop("compile", message.toString(), line);
        return message.length() > 0;
    }

    public static void main(String[] args) throws Exception {
        DataInputStream in = new DataInputStream(System.in);
        FILES.setLocation(StandardLocation.CLASS_PATH, List.of());
        frame(READY, new byte[0]);
        while (true) {
            OUT.flush();
            String[] request = new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8).split("\0", 4);
            boolean[] finished = {false};
            Thread worker = new Thread(null, () -> {
                try {
                    compile(request);
                    finished[0] = true;
                } catch (IOException error) {
                    throw new UncheckedIOException(error);
                }
            }, "javac", 32 << 20);
            worker.start();
            do worker.join(200);
            while (worker.isAlive()
                && ManagementFactory.getThreadMXBean().getThreadCpuTime(worker.getId()) < ${limits.compileCpuSeconds}e9);
            // After a status other than 0 the host replaces this server.
            frame(END, new byte[] {(byte) (finished[0] ? 0 : 1)});
        }
    }
}
`;
