import { limits } from '../../limits';

/** Runs in the confined child of the fork server. */
export const harness = String.raw`
import __future__, ast, functools, json, numbers, os, struct, sys, types, warnings
import numpy as np
from cotes_forbidding import forbid, globals_read

FILE, GIVEN = 'solution.py', 'cotes_given'
RECORDED = ${limits.recordedNumbers}
warnings.filterwarnings('ignore', category=RuntimeWarning, module=GIVEN)


def doubles(values):
    return np.asarray(values, '>f8').tobytes().hex()


def encode(value, depth=0):
    if value is None:
        return None
    if isinstance(value, (np.ndarray, np.generic)) and value.dtype.kind in 'fiu' and value.ndim < 2:
        return {'vector': doubles(value)} if value.ndim else doubles(value)
    if isinstance(value, (np.ndarray, np.generic)) and value.dtype.kind != 'c':
        return encode(value.tolist(), depth) if depth <= ${limits.resultDepth} else []
    if isinstance(value, (complex, np.ndarray, np.generic)):
        return {'other': 'complex'} if np.any(np.imag(value)) else encode(np.real(value), depth)
    if isinstance(value, numbers.Number) and not isinstance(value, bool):
        return struct.pack('>d', value).hex()
    if isinstance(value, (list, tuple, bytes, bytearray, range)):
        return [encode(item, depth + 1) for item in value] if depth <= ${limits.resultDepth} else []
    return {'other': type(value).__name__}


def counted(native, takes_vector, records):
    record = [0, []]
    records.append(record)
    width, recorded = native.__code__.co_argcount, record[1]

    def quiet(*args):
        # NumPy's warnings are filtered out, which is much cheaper than errstate on every call.
        try:
            return native(*args)
        except (FloatingPointError, RuntimeWarning):  # the program has made errors of them
            with np.errstate(all='ignore'):
                return native(*args)

    def f(*args):
        if len(args) == width == 1 and isinstance(args[0], float) and not takes_vector:
            record[0] += 1
            if len(recorded) < RECORDED:
                recorded.append(args[0])
            return np.float64(quiet(np.float64(args[0])))
        if len(args) != (1 if takes_vector else width):
            raise TypeError('the given function takes %d argument(s), not %d'
                            % (1 if takes_vector else width, len(args)))
        if takes_vector:
            args = np.asarray(args[0], float).ravel()
            if len(args) != width:
                raise ValueError('the given function takes %d entries, not %d' % (width, len(args)))
        if all(isinstance(x, (float, int)) for x in args):
            record[0] += 1
            if len(recorded) < RECORDED:
                recorded.extend(args)
            return np.float64(quiet(*map(np.float64, args)))
        arrays = np.broadcast_arrays(*[np.asarray(x, float) for x in args])
        record[0] += arrays[0].size
        if len(recorded) < RECORDED:
            recorded.extend(np.stack([x.ravel()[:RECORDED] for x in arrays], 1).ravel().tolist())
        return np.full(arrays[0].shape, quiet(*arrays), float)[()]
    return f


def read_cases(job):
    natives = [eval(source, {'np': np, '__name__': GIVEN}) for source in job['functions']]
    data, at = np.frombuffer(bytes.fromhex(job['cases']), '<f8'), 2
    for _ in range(int(data[0])):
        args, records = [], []
        for takes_vector in job['takesVector']:
            kind, rows, columns = map(int, data[at:at + 3].tolist())
            entries = data[at + 3:at + 3 + rows * columns].copy()
            at += 3 + rows * columns
            if kind == 4:
                args.append(counted(natives[int(entries[0])], takes_vector, records))
            elif kind >= 2:
                args.append(entries if kind == 2 else entries.reshape(rows, columns))
            else:
                args.append((float, int)[kind](entries[0]))
        yield args, records


def fault_of(error):
    line, trace = None, error.__traceback__
    while trace:
        if trace.tb_frame.f_code.co_filename == FILE:
            line = trace.tb_lineno
        trace = trace.tb_next
    error.__traceback__ = None  # lets go of the memory that the frames hold
    kinds = {SystemExit: 'exit', MemoryError: 'memory', RecursionError: 'recursion'}
    kind = next((kinds[each] for each in kinds if isinstance(error, each)), 'error')
    message = ('%s: %s' % (type(error).__name__, error)).rstrip(': ')
    return {'kind': kind, 'message': message[:${limits.keptBytes}], 'line': line}


def compile_statements(source):
    """One by one, so that a failure in the student's own test code does not lose what follows."""
    # Annotations stay unevaluated: they may name what is not installed.
    flags = __future__.annotations.compiler_flag
    return [(compile(ast.Module([node], []), FILE, 'exec', flags), node)
            for node in ast.parse(source, FILE).body]


def names_bound(statement):
    names = set()
    for node in ast.walk(statement):
        if isinstance(node, ast.alias):
            names.add((node.asname or node.name).split('.')[0])
        elif isinstance(node, (ast.FunctionDef, ast.ClassDef)):
            names.add(node.name)
        elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
            names.add(node.id)
    return names


class Harness:
    def __init__(self, channel):
        self.channel, self.output, self.in_case = open(channel, 'w'), sys.stdout, False
        self.statement, self.tainted = None, {}
        self.reserve = bytes(1 << 20)  # released to report that memory ran out

    def send(self, record, separator=b''):
        try:
            self.output.flush()
            os.write(1, separator)
        except (OSError, ValueError):
            pass  # the program closed its output
        self.channel.write(json.dumps(record) + '\n')
        self.channel.flush()

    def stop(self, kind, message, line=None):
        self.send({'stop': {'kind': kind, 'message': message, 'line': line}})
        os._exit(0)

    def report(self, name, caller):
        # A library's own use of a routine is not the student's.
        if caller.f_code.co_filename not in (FILE, '<string>'):
            return
        if self.in_case:
            self.stop('forbidden', name, caller.f_lineno)
        # At the top level it is test code, unless the function turns out to read its result.
        if isinstance(self.statement, (ast.Assign, ast.AnnAssign)):
            for variable in names_bound(self.statement):
                self.tainted[variable] = name, caller.f_lineno

    def explain(self, error):
        if isinstance(error, MemoryError):
            self.reserve = None
            self.stop(**fault_of(error))
        return fault_of(error)

    def load(self, source, name):
        """Gives the function, and each failure of the top level with the names that it left unset."""
        try:
            statements = compile_statements(source)
        except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
            message = '%s: %s' % (type(error).__name__, getattr(error, 'msg', error))
            self.stop('compile', message, getattr(error, 'lineno', None))
        module = sys.modules['solution'] = types.ModuleType('solution')
        faults = []
        for code, statement in statements:
            self.statement = statement
            try:
                exec(code, vars(module))
            except BaseException as error:
                faults.append((self.explain(error), names_bound(statement)))
                if isinstance(error, SystemExit):
                    break
        solution = vars(module).get(name)
        if not callable(solution):
            causes = [fault for fault, names in faults if name in names or fault['kind'] == 'exit']
            if causes:
                self.stop(**causes[0])
            self.stop('missing', 'There is no function named %s.' % name)
        for variable in self.tainted and sorted(globals_read(solution, vars(module))):
            if variable in self.tainted:
                self.stop('forbidden', *self.tainted[variable])
        return solution, faults


def rehearse():
    """Python builds much on first use, its syntax tree's classes above all. Jobs inherit it built."""
    source = 'import numpy as np\ndef g(f, n): return sum(f(k / n) for k in range(n))'
    for _ in range(20):
        scope, records = {}, []
        for code, _ in compile_statements(source):
            exec(code, scope)
        f = counted(eval('lambda x: np.exp(x)'), False, records)
        json.loads(json.dumps([encode(scope['g'](f, 4)), encode(f(np.ones(2))), doubles(records[0][1])]))


def run(job, channel):
    harness = Harness(channel)
    for name in job['forbid']:
        forbid(name, functools.partial(harness.report, name))
    cases = list(read_cases(job))
    sys.stdout.reconfigure(line_buffering=True, errors='replace')
    sys.setrecursionlimit(10000)
    harness.send('ready')
    solution, early = harness.load(job['source'], job['name'])
    harness.send('loaded', b'\x1e')
    for args, records in cases:
        try:
            harness.in_case = True
            value = solution(*args)
            harness.in_case = False
            outcome = {'value': encode(value)}
        except BaseException as error:
            harness.in_case = False
            # A name is undefined because the statement that defines it failed: that is the cause.
            causes = [fault for fault, names in early
                      if isinstance(error, NameError) and error.name in names]
            outcome = {'fault': causes[0] if causes else harness.explain(error)}
        outcome['calls'] = [[count, doubles(points)] for count, points in records]
        harness.send(outcome, b'\x1e')
`;
