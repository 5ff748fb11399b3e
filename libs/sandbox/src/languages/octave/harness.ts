import { limits } from '../../limits';

/**
 * A function file that uses built-in functions only. Reading Octave's library folders takes as long
 * as a whole job, so they are added only for a program that names something in them.
 */
export const harness = String.raw`function cotes_harness()
  mlock();
  crash_dumps_octave_core(false);
  max_recursion_depth(400);
  warning('off', 'Octave:shadowed-function');
  warning('off', 'backtrace');
  % Standard input is the only way to the channel's descriptor.
  channel = fopen('/dev/null', 'w');
  dup2(stdin, channel);
  file = fopen('/job/cases', 'r');
  data = fread(file, Inf, 'double');
  fclose(file);
  job = cotes_job();
  add_library(job.library);
  send(channel, '"ready"', '');
  try
    solution = cotes_solution();
  catch problem
    stop(channel, load_fault(problem));
  end
  if ~is_function_handle(solution)
    stop(channel, fault('missing', ['There is no function named ' job.name '.'], 0));
  end
  send(channel, '"loaded"', char(30));
  at = 3;
  for k = 1:data(1)
    [args, slots, next] = read_case(data, at, job);
    [text, undefined] = outcome(solution, args, job, channel);
    % The text of a program does not always show that it needs the library, as in mean = mean(x).
    if undefined && ~exist('fzero', 'file')
      add_library({'fzero'});
      text = outcome(solution, read_case(data, at, job), job, channel);
    end
    send(channel, ['{' text ',"calls":[' take_calls(slots) ']}'], char(30));
    at = next;
  end
  exit(0, 'force');
end

function [args, slots, at] = read_case(data, at, job)
  args = cell(1, data(2));
  slots = 0;
  for j = 1:data(2)
    shape = data(at + 1:at + 2);
    args{j} = reshape(data(at + 3:at + 2 + prod(shape)), shape(2), shape(1)).';
    if data(at) == 4
      slots += 1;
      args{j} = counted(job.functions{args{j} + 1}, job.takes(j), slots);
    end
    at += 3 + prod(shape);
  end
end

function add_library(names)
  if all(cellfun(@(name) exist(name, 'builtin'), names))
    return;
  end
  folder = __octave_config_info__('fcnfiledir');
  addpath(genpath(folder, 'optimization', 'private'));
  addpath(__octave_config_info__('octfiledir'));
  % This folder runs code when it is added, which is slow and needs the others.
  if ~all(cellfun(@(name) exist(name, 'builtin') || exist(name, 'file'), names))
    addpath([folder '/optimization']);
  end
end

function [text, undefined] = outcome(solution, args, job, channel)
  undefined = false;
  values = cell(size(job.results));
  try
    [values{:}] = solution(args{:});
  catch problem
    if ~returned_nothing(problem, job.header)
      undefined = strcmp(problem.identifier, 'Octave:undefined-function');
      text = ['"fault":' run_fault(problem)];
      if strcmp(problem.identifier, 'Octave:bad-alloc')
        stop(channel, run_fault(problem));
      end
      return;
    end
    text = '"value":null';
    return;
  end
  parts = cellfun(@encode, values, job.results, 'UniformOutput', false);
  if numel(parts) == 1
    text = ['"value":' parts{1}];
  else
    text = ['"value":' list(parts)];
  end
end

% An unset result is an error at the call, or one that points back at the function's header.
function yes = returned_nothing(problem, header)
  unset = ~isempty(strfind(problem.message, sprintf('undefined near line %d,', header + 1)));
  unmatched = regexp(problem.message, 'too many outputs|right hand side|return list|undefined$', 'once');
  yes = unset && line_of(problem) > header || ~isempty(unmatched) && line_of(problem) == 0;
end

function send(channel, record, separator)
  fputs(stdout, separator);
  fflush(stdout);
  fputs(channel, [record "\n"]);
  fflush(channel);
end

function stop(channel, reason)
  send(channel, ['{"stop":' reason '}'], '');
  exit(0, 'force');
end

function text = quote(message)
  message = strrep(strrep(message(1:min(end, ${limits.keptBytes})), '\', '\\'), '"', '\"');
  message = strrep(message, "\n", '\n');
  message(double(message) < 32) = ' ';
  text = ['"' message '"'];
end

function text = fault(kind, message, line)
  text = sprintf('{"kind":"%s","message":%s,"line":%d}', kind, quote(message), line);
end

% The student's file has one line of ours before it.
function line = line_of(problem)
  line = 0;
  for frame = problem.stack(:).'
    if strcmp(frame.file, '/job/cotes_solution.m') && frame.line > 1
      line = frame.line - 1;
      return;
    end
  end
end

function text = run_fault(problem)
  kind = 'error';
  if strcmp(problem.identifier, 'Octave:bad-alloc')
    kind = 'memory';
  elseif ~isempty(strfind(problem.message, 'max_recursion_depth')) || ~isempty(strfind(problem.message, 'max_stack_depth'))
    kind = 'recursion';
  end
  text = fault(kind, regexprep(problem.message, ' near line \d+, column \d+', ''), line_of(problem));
end

function text = load_fault(problem)
  line = regexp(problem.message, 'near line (\d+)', 'tokens', 'once');
  message = regexprep(problem.message, ' near line \d+[^\n]*|/job/cotes_', '');
  if isempty(line)
    text = fault('compile', message, 0);
  else
    text = fault('compile', message, str2double(line{1}) - 1);
  end
end

function text = hex(x)
  text = reshape(num2hex(double(full(x(:)))).', 1, []);
end

function text = list(parts)
  text = sprintf('%s,', parts{:});
  text = ['[' text(1:end - 1) ']'];
end

% Octave cannot tell a scalar from a 1 by 1 matrix, so the declared type settles it.
function text = encode(value, declared)
  if ~isnumeric(value)
    text = ['{"other":' quote(class(value)) '}'];
  elseif any(imag(value(:)) ~= 0)
    text = '{"other":"complex"}';
  elseif ndims(value) > 2
    text = '{"other":"array of more than two dimensions"}';
  elseif isempty(value)
    text = '[]';
  elseif isscalar(value) && ~any(strcmp(declared, {'vector', 'matrix'}))
    text = ['"' hex(real(value)) '"'];
  elseif min(size(value)) == 1 && ~strcmp(declared, 'matrix')
    text = ['{"vector":"' hex(real(value)) '"}'];
  else
    text = list(cellfun(@(row) encode(row, 'vector'), num2cell(full(value), 2), 'UniformOutput', false));
  end
end

% The count of reals that f takes is 0 for a vector.
function f = counted(native, takes, slot)
  global cotes_counts cotes_points;
  cotes_counts(slot) = 0;
  cotes_points{slot} = [];
  if takes == 1
    f = @(x) evaluate(slot, native(x), x(:).', x);
  elseif takes == 2
    f = @(t, y) evaluate(slot, native(t, y), pairs(t, y), t + y);
  else
    f = @(x) evaluate(slot, native(num2cell(x){:}), x(:), 0);
  end
end

function points = pairs(t, y)
  points = [reshape(t .* ones(size(y)), 1, []); reshape(y .* ones(size(t)), 1, [])];
end

% Each column of points is one evaluation. A constant is spread to the shape of like.
function y = evaluate(slot, y, points, like)
  global cotes_counts cotes_points;
  if cotes_counts(slot) < ${limits.recordedNumbers}
    cotes_points{slot} = [cotes_points{slot}, double(points)];
  end
  cotes_counts(slot) += columns(points);
  if iscomplex(y)
    y(imag(y) ~= 0) = NaN;
  end
  if isscalar(y) > isscalar(like)
    y = y(ones(size(like)));
  end
end

function text = take_calls(slots)
  global cotes_counts cotes_points;
  parts = cell(1, slots);
  for k = 1:slots
    points = real(cotes_points{k}(1:min(end, ${limits.recordedNumbers})));
    parts{k} = sprintf('[%d,"%s"]', cotes_counts(k), hex(points));
  end
  text = list(parts)(2:end - 1);
end
`;
