import { limits } from '../../limits';
import { jsonMethods } from './json';

/** Finds the student's method by reflection. It uses no lambda, as the first one is slow to link. */
export const harness = String.raw`
import java.io.*;
import java.lang.reflect.*;
import java.nio.*;
import java.util.*;
import java.util.function.*;

public class CotesHarness extends ClassLoader {
    static final PrintStream CHANNEL = new PrintStream(new FileOutputStream(FileDescriptor.in));
    static final PrintStream PRINTED = System.out;
    static BiFunction<Integer, double[], Object> functions;
    static ByteBuffer data;
    /** Released to make room for reporting that memory ran out. */
    static byte[] reserve = new byte[1 << 18];
    final Map<String, byte[]> classes = new LinkedHashMap<>();
${jsonMethods}
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = classes.get(name);
        if (bytes == null) throw new ClassNotFoundException(name);
        return defineClass(name, bytes, 0, bytes.length);
    }

    static class Counted implements DoubleUnaryOperator, DoubleBinaryOperator, UnaryOperator<Object>, InvocationHandler {
        final Integer place;
        final StringBuilder points = new StringBuilder();
        long count;

        Counted(int place) { this.place = place; }

        synchronized Object at(double... point) {
            count++;
            if (points.length() < 16 * ${limits.recordedNumbers}) for (double x : point) hex(x, points);
            return functions.apply(place, point);
        }

        public double applyAsDouble(double x) { return (Double) at(x); }
        public double applyAsDouble(double t, double y) { return (Double) at(t, y); }
        public Object apply(Object x) { return x instanceof double[] ? at((double[]) x) : at(((Number) x).doubleValue()); }

        /** Serves any other functional interface, the student's own included. */
        public Object invoke(Object proxy, Method method, Object[] args) throws Exception {
            if (method.getDeclaringClass() == Object.class) return method.invoke(this, args);
            return args.length == 1 ? apply(args[0]) : at(((Number) args[0]).doubleValue(), ((Number) args[1]).doubleValue());
        }
    }

    static StringBuilder hex(double x, StringBuilder out) {
        String digits = Long.toHexString(Double.doubleToRawLongBits(x));
        return out.append("0000000000000000", digits.length(), 16).append(digits);
    }

    static void encode(Object value, int depth, StringBuilder out) {
        if (value instanceof Collection) value = ((Collection<?>) value).toArray();
        if (value == null) out.append("null");
        // Java's bytes are signed, but a byte of a result means 0 to 255.
        else if (value instanceof Byte) encode((Byte) value & 0xff, depth, out);
        else if (value instanceof Number) hex(((Number) value).doubleValue(), out.append('"')).append('"');
        else if (!value.getClass().isArray()) out.append("{\"other\":").append(quote(value.getClass().getSimpleName())).append('}');
        else {
            out.append('[');
            for (int k = 0; depth <= ${limits.resultDepth} && k < Array.getLength(value); k++)
                encode(Array.get(value, k), depth + 1, k > 0 ? out.append(',') : out);
            out.append(']');
        }
    }

    static double[] take(int length) {
        double[] entries = new double[length];
        for (int k = 0; k < length; k++) entries[k] = data.getDouble();
        return entries;
    }

    Object readArgument(Class<?> type, List<Counted> records) {
        int kind = (int) data.getDouble(), rows = (int) data.getDouble(), columns = (int) data.getDouble();
        if (kind == 0) return data.getDouble();
        if (kind == 1) return (int) data.getDouble();
        if (kind == 2) return take(rows);
        if (kind == 3) {
            double[][] matrix = new double[rows][];
            for (int i = 0; i < rows; i++) matrix[i] = take(columns);
            return matrix;
        }
        Counted f = new Counted((int) data.getDouble());
        records.add(f);
        return type.isInstance(f) || !type.isInterface() ? f : Proxy.newProxyInstance(this, new Class<?>[] {type}, f);
    }

    static boolean fits(Method method, String kinds) {
        Class<?>[] types = method.getParameterTypes();
        if (types.length != kinds.length()) return false;
        for (int k = 0; k < types.length; k++) {
            Class<?> type = types[k];
            char kind = kinds.charAt(k);
            boolean fits = kind == 'f' ? type.isInterface()
                : kind == 'v' ? type == double[].class
                : kind == 'm' ? type == double[][].class
                : kind == 'r' ? type == double.class || type == Double.class
                : type == int.class || type == Integer.class || type == long.class || type == double.class;
            if (!fits) return false;
        }
        return true;
    }

    Method find(String name, String kinds) throws ClassNotFoundException {
        Method found = null;
        for (String each : classes.keySet()) {
            for (Method method : loadClass(each).getDeclaredMethods()) {
                if (!method.getName().equals(name) || !fits(method, kinds)) continue;
                if (found == null || method.getDeclaringClass().getSimpleName().equals("Solution")) found = method;
            }
        }
        return found;
    }

    static String explain(Throwable error) {
        while ((error instanceof InvocationTargetException || error instanceof ExceptionInInitializerError) && error.getCause() != null)
            error = error.getCause();
        int line = 0;
        for (StackTraceElement frame : error.getStackTrace())
            if (line == 0 && "Solution.java".equals(frame.getFileName())) line = frame.getLineNumber();
        if (error instanceof OutOfMemoryError) stop(fault("memory", error.toString(), line));
        return fault(error instanceof StackOverflowError ? "recursion" : "error", error.toString(), line);
    }

    static void send(String record, String separator) {
        PRINTED.print(separator);
        PRINTED.flush();
        CHANNEL.print(record + "\n");
    }

    static void stop(String fault) {
        send("{\"stop\":" + fault + "}", "");
        Runtime.getRuntime().halt(0);
    }

    static byte[] read(String path) throws IOException {
        try (InputStream file = new FileInputStream(path)) { return file.readAllBytes(); }
    }

    void runCase(Method method, Object owner) {
        List<Counted> records = new ArrayList<>();
        Class<?>[] types = method.getParameterTypes();
        Object[] args = new Object[types.length];
        for (int k = 0; k < args.length; k++) args[k] = readArgument(types[k], records);
        StringBuilder out = new StringBuilder("{\"value\":");
        try {
            encode(method.invoke(owner, args), 0, out);
        } catch (Throwable error) {
            reserve = null;
            out = new StringBuilder("{\"fault\":").append(explain(error));
        }
        out.append(",\"calls\":[");
        for (Counted f : records)
            out.append(f == records.get(0) ? "[" : ",[").append(f.count).append(",\"").append(f.points).append("\"]");
        send(out.append("]}").toString(), "\036");
    }

    /** The arguments are the method's name, a letter for each parameter, and its declaration. */
    @SuppressWarnings("unchecked")
    public static void main(String[] args) throws Exception {
        CotesHarness harness = new CotesHarness();
        DataInputStream archive = new DataInputStream(new ByteArrayInputStream(read("/job/classes")));
        while (archive.available() > 0) harness.classes.put(archive.readUTF(), archive.readNBytes(archive.readInt()));
        functions = (BiFunction<Integer, double[], Object>) harness.loadClass("CotesFunctions").getConstructor().newInstance();
        data = ByteBuffer.wrap(read("/job/cases")).order(ByteOrder.LITTLE_ENDIAN);
        int cases = (int) take(2)[0];
        send("\"ready\"", "");
        Method method = null;
        Object owner = null;
        try {
            method = harness.find(args[0], args[1]);
            if (method == null) stop(fault("missing", "There is no method " + args[2] + ".", 0));
            method.setAccessible(true);
            Class<?> type = Class.forName(method.getDeclaringClass().getName(), true, harness);
            if (!Modifier.isStatic(method.getModifiers())) {
                Constructor<?> constructor = type.getDeclaredConstructor();
                constructor.setAccessible(true);
                owner = constructor.newInstance();
            }
        } catch (Throwable error) {
            reserve = null;
            stop(explain(error));
        }
        send("\"loaded\"", "\036");
        while (cases-- > 0) harness.runCase(method, owner);
        Runtime.getRuntime().halt(0);
    }
}
`;
