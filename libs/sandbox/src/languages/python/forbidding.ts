/**
 * Watches forbidden routines at the moment of the call, so that aliases are caught and comments,
 * strings and the student's own functions are not. A name is a function, a class or a module.
 */
export const forbidding = String.raw`
import dis, functools, importlib, importlib.machinery, sys, types


def watched(routine, report):
    def call(*args, **options):
        report(sys._getframe(1))
        return routine(*args, **options)
    return functools.update_wrapper(call, routine)


class Absent(types.ModuleType):
    """Stands for a forbidden package and all that is in it, whether or not it is installed."""

    def __init__(self, name, report):
        super().__init__(name)
        self.__path__, self.__all__, self._report = [], [], report

    def __getattr__(self, key):
        if key.startswith('__'):
            raise AttributeError(key)
        return Absent(self.__name__ + '.' + key, self._report)

    def __call__(self, *args, **options):
        self._report(sys._getframe(1))
        raise ImportError(self.__name__ + ' is not available here')

    def find_spec(self, name, path=None, target=None):
        if name.split('.')[0] == self.__name__:
            return importlib.machinery.ModuleSpec(name, self, is_package=True)

    def create_module(self, spec):
        return Absent(spec.name, self._report)

    def exec_module(self, module):
        pass


def watch(owner, key, report):
    target = getattr(owner, key)
    if isinstance(owner, type):
        bound = isinstance(target, types.MethodType)
        setattr(owner, key, (staticmethod if bound else lambda f: f)(watched(target, report)))
    elif isinstance(target, type) and issubclass(target, BaseException):
        pass
    elif isinstance(target, type) and isinstance(target.__init__, types.FunctionType):
        for method in ('__init__', 'fit'):
            if hasattr(target, method):
                watch(target, method, report)
    elif callable(target):
        # A library exports one function from several modules.
        package, replacement = owner.__name__.split('.')[0], watched(target, report)
        for name, module in list(sys.modules.items()):
            if name.startswith(package) and getattr(module, '__dict__', {}).get(key) is target:
                setattr(module, key, replacement)


def watch_module(module, report):
    for key in getattr(module, '__all__', None) or dir(module):
        member = getattr(module, key, None)
        if isinstance(member, types.ModuleType):
            if member.__name__.startswith(module.__name__ + '.'):
                watch_module(member, report)
        elif member is not None and not key.startswith('_'):
            watch(module, key, report)


def globals_read(solution, scope):
    """The top-level names that the function reads, itself or through the student's other ones."""
    names, pending = set(), [getattr(solution, '__code__', None)]
    while pending:
        code = pending.pop()
        if isinstance(code, types.CodeType) and code.co_filename == 'solution.py':
            read = {op.argval for op in dis.get_instructions(code) if op.opname == 'LOAD_GLOBAL'}
            pending += [getattr(scope.get(name), '__code__', None) for name in read - names]
            pending += code.co_consts
            names |= read
    return names


def forbid(name, report):
    package, *path = name.split('.')
    if package != 'numpy' and package not in sys.stdlib_module_names:
        sys.meta_path.insert(0, Absent(package, report))
        return
    owner, target = None, importlib.import_module(package)
    for key in path:
        owner, target = target, getattr(target, key, None)
    if isinstance(target, types.ModuleType):
        watch_module(target, report)
    elif target is not None:  # else this version of the library does not have it
        watch(owner, path[-1], report)
`;
