-- CreateEnum
CREATE TYPE "CredentialKind" AS ENUM ('session', 'token');

-- CreateEnum
CREATE TYPE "LinkPurpose" AS ENUM ('setup', 'invitation', 'password_reset');

-- CreateEnum
CREATE TYPE "Role" AS ENUM ('student', 'ta', 'instructor');

-- CreateEnum
CREATE TYPE "Counting" AS ENUM ('best', 'last');

-- CreateEnum
CREATE TYPE "Feedback" AS ENUM ('verdict', 'hints', 'full');

-- CreateEnum
CREATE TYPE "Release" AS ENUM ('always', 'after_attempts', 'after_close', 'never');

-- CreateEnum
CREATE TYPE "VariantMode" AS ENUM ('printed', 'seeded', 'practice');

-- CreateEnum
CREATE TYPE "SubmissionStatus" AS ENUM ('queued', 'running', 'graded', 'failed');

-- CreateEnum
CREATE TYPE "GradingKind" AS ENUM ('automatic', 'regrade', 'manual');

-- CreateEnum
CREATE TYPE "TaskKind" AS ENUM ('written', 'undecided');

-- CreateEnum
CREATE TYPE "RequestStatus" AS ENUM ('open', 'accepted', 'declined');

-- CreateEnum
CREATE TYPE "RegradeStatus" AS ENUM ('previewing', 'previewed', 'applying', 'applied', 'discarded');

-- CreateTable
CREATE TABLE "users" (
    "id" UUID NOT NULL DEFAULT gen_random_uuid(),
    "email" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "passwordHash" TEXT,
    "isAdmin" BOOLEAN NOT NULL DEFAULT false,
    "language" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "users_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "credentials" (
    "id" UUID NOT NULL DEFAULT gen_random_uuid(),
    "userId" UUID NOT NULL,
    "kind" "CredentialKind" NOT NULL,
    "digest" TEXT NOT NULL,
    "name" TEXT NOT NULL DEFAULT '',
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" TIMESTAMPTZ(3),

    CONSTRAINT "credentials_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "one_time_links" (
    "digest" TEXT NOT NULL,
    "purpose" "LinkPurpose" NOT NULL,
    "userId" UUID,
    "courseId" UUID,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "one_time_links_pkey" PRIMARY KEY ("digest")
);

-- CreateTable
CREATE TABLE "throttles" (
    "key" TEXT NOT NULL,
    "count" INTEGER NOT NULL,
    "resetsAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "throttles_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "courses" (
    "id" UUID NOT NULL DEFAULT gen_random_uuid(),
    "slug" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "timeZone" TEXT NOT NULL DEFAULT 'UTC',
    "text" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "courses_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "sections" (
    "id" UUID NOT NULL DEFAULT gen_random_uuid(),
    "courseId" UUID NOT NULL,
    "name" TEXT NOT NULL,

    CONSTRAINT "sections_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "enrolments" (
    "courseId" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "role" "Role" NOT NULL,
    "sectionId" UUID,
    "studentNumber" TEXT,

    CONSTRAINT "enrolments_pkey" PRIMARY KEY ("courseId","userId")
);

-- CreateTable
CREATE TABLE "problems" (
    "id" UUID NOT NULL DEFAULT gen_random_uuid(),
    "courseId" UUID NOT NULL,
    "slug" TEXT NOT NULL,
    "path" TEXT,
    "archived" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "problems_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "problem_versions" (
    "id" UUID NOT NULL DEFAULT gen_random_uuid(),
    "problemId" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "text" TEXT NOT NULL,
    "digest" TEXT NOT NULL,
    "title" JSON NOT NULL,
    "chapter" TEXT,
    "maxPoints" TEXT NOT NULL,
    "authorId" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "problem_versions_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "variants" (
    "id" UUID NOT NULL DEFAULT gen_random_uuid(),
    "versionId" UUID NOT NULL,
    "seed" INTEGER NOT NULL,
    "values" JSON NOT NULL,
    "view" JSON NOT NULL,

    CONSTRAINT "variants_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "sets" (
    "id" UUID NOT NULL DEFAULT gen_random_uuid(),
    "courseId" UUID NOT NULL,
    "slug" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "titles" JSON,
    "path" TEXT,
    "text" TEXT,
    "position" INTEGER NOT NULL DEFAULT 0,
    "published" BOOLEAN NOT NULL DEFAULT false,
    "opensAt" TIMESTAMPTZ(3),
    "dueAt" TIMESTAMPTZ(3),
    "closesAt" TIMESTAMPTZ(3),
    "lateCredits" INTEGER[] DEFAULT ARRAY[]::INTEGER[],
    "attemptLimit" INTEGER,
    "counting" "Counting" NOT NULL DEFAULT 'best',
    "variantMode" "VariantMode" NOT NULL DEFAULT 'printed',
    "feedback" "Feedback" NOT NULL DEFAULT 'hints',
    "fullFeedback" "Release" NOT NULL DEFAULT 'after_close',
    "solutions" "Release" NOT NULL DEFAULT 'after_close',
    "anonymous" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "sets_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "set_problems" (
    "id" UUID NOT NULL DEFAULT gen_random_uuid(),
    "setId" UUID NOT NULL,
    "problemId" UUID NOT NULL,
    "versionId" UUID NOT NULL,
    "position" INTEGER NOT NULL,

    CONSTRAINT "set_problems_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "extensions" (
    "setId" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "dueAt" TIMESTAMPTZ(3),
    "closesAt" TIMESTAMPTZ(3),
    "extraAttempts" INTEGER NOT NULL DEFAULT 0,
    "reason" TEXT NOT NULL DEFAULT '',

    CONSTRAINT "extensions_pkey" PRIMARY KEY ("setId","userId")
);

-- CreateTable
CREATE TABLE "standings" (
    "id" UUID NOT NULL DEFAULT gen_random_uuid(),
    "setProblemId" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "variantId" UUID NOT NULL,
    "submitted" INTEGER NOT NULL DEFAULT 0,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "graded" INTEGER NOT NULL DEFAULT 0,
    "lastSubmittedAt" TIMESTAMPTZ(3),
    "countedId" UUID,
    "points" TEXT,
    "credit" INTEGER,
    "score" DOUBLE PRECISION,
    "bestNumber" INTEGER,
    "bestScore" DOUBLE PRECISION,
    "reviewed" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "standings_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "drafts" (
    "standingId" UUID NOT NULL,
    "answers" JSON NOT NULL,
    "savedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "drafts_pkey" PRIMARY KEY ("standingId")
);

-- CreateTable
CREATE TABLE "submissions" (
    "id" UUID NOT NULL DEFAULT gen_random_uuid(),
    "standingId" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "variantId" UUID NOT NULL,
    "answers" JSON NOT NULL,
    "idempotencyKey" TEXT,
    "receivedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "credit" INTEGER NOT NULL DEFAULT 100,
    "status" "SubmissionStatus" NOT NULL DEFAULT 'queued',
    "queue" TEXT NOT NULL,
    "signalledAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "tries" INTEGER NOT NULL DEFAULT 0,
    "failure" TEXT,
    "gradingId" UUID,
    "points" TEXT,
    "score" DOUBLE PRECISION,

    CONSTRAINT "submissions_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "gradings" (
    "id" UUID NOT NULL DEFAULT gen_random_uuid(),
    "submissionId" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "kind" "GradingKind" NOT NULL,
    "variantId" UUID NOT NULL,
    "report" JSON NOT NULL,
    "points" TEXT NOT NULL,
    "parts" JSONB NOT NULL,
    "graderId" UUID,
    "reason" TEXT,
    "regradeRunId" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "gradings_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "part_results" (
    "submissionId" UUID NOT NULL,
    "partId" TEXT NOT NULL,
    "setProblemId" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "attempt" INTEGER NOT NULL,
    "status" TEXT NOT NULL,
    "score" DOUBLE PRECISION NOT NULL,
    "maxScore" DOUBLE PRECISION NOT NULL,
    "diagnosis" TEXT,
    "readAs" TEXT,
    "gist" TEXT,

    CONSTRAINT "part_results_pkey" PRIMARY KEY ("submissionId","partId")
);

-- CreateTable
CREATE TABLE "marks" (
    "standingId" UUID NOT NULL,
    "partId" TEXT NOT NULL,
    "digest" TEXT NOT NULL,
    "points" TEXT,
    "maxPoints" TEXT NOT NULL,
    "criteria" JSONB NOT NULL,
    "comment" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "markerId" UUID NOT NULL,
    "version" INTEGER NOT NULL,
    "markedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "marks_pkey" PRIMARY KEY ("standingId","partId","digest")
);

-- CreateTable
CREATE TABLE "review_tasks" (
    "standingId" UUID NOT NULL,
    "partId" TEXT NOT NULL,
    "setProblemId" UUID NOT NULL,
    "submissionId" UUID NOT NULL,
    "kind" "TaskKind" NOT NULL,
    "superseded" BOOLEAN NOT NULL,
    "since" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "review_tasks_pkey" PRIMARY KEY ("standingId","partId")
);

-- CreateTable
CREATE TABLE "regrade_requests" (
    "id" UUID NOT NULL DEFAULT gen_random_uuid(),
    "submissionId" UUID NOT NULL,
    "partId" TEXT,
    "message" TEXT NOT NULL,
    "status" "RequestStatus" NOT NULL DEFAULT 'open',
    "reply" TEXT,
    "resolverId" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "resolvedAt" TIMESTAMPTZ(3),

    CONSTRAINT "regrade_requests_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "regrade_runs" (
    "id" UUID NOT NULL DEFAULT gen_random_uuid(),
    "setProblemId" UUID NOT NULL,
    "fromVersionId" UUID NOT NULL,
    "versionId" UUID NOT NULL,
    "neverLower" BOOLEAN NOT NULL DEFAULT false,
    "status" "RegradeStatus" NOT NULL DEFAULT 'previewing',
    "starterId" UUID NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "appliedAt" TIMESTAMPTZ(3),
    "finishedAt" TIMESTAMPTZ(3),

    CONSTRAINT "regrade_runs_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "regrade_results" (
    "runId" UUID NOT NULL,
    "standingId" UUID NOT NULL,
    "submissionId" UUID NOT NULL,
    "queue" TEXT NOT NULL,
    "done" BOOLEAN NOT NULL DEFAULT false,
    "workerId" UUID,
    "tries" INTEGER NOT NULL DEFAULT 0,
    "variantId" UUID,
    "report" JSON,
    "failure" TEXT,

    CONSTRAINT "regrade_results_pkey" PRIMARY KEY ("runId","submissionId")
);

-- CreateTable
CREATE TABLE "regrade_changes" (
    "runId" UUID NOT NULL,
    "standingId" UUID NOT NULL,
    "done" BOOLEAN NOT NULL DEFAULT false,
    "applied" BOOLEAN NOT NULL DEFAULT false,
    "submissionId" UUID,
    "before" DOUBLE PRECISION,
    "after" DOUBLE PRECISION,
    "afterNeverLower" DOUBLE PRECISION,
    "parts" JSONB NOT NULL DEFAULT '[]',
    "failures" INTEGER NOT NULL DEFAULT 0,
    "failure" TEXT,

    CONSTRAINT "regrade_changes_pkey" PRIMARY KEY ("runId","standingId")
);

-- CreateTable
CREATE TABLE "audit_entries" (
    "id" BIGSERIAL NOT NULL,
    "courseId" UUID,
    "actorId" UUID,
    "action" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "details" JSON NOT NULL DEFAULT '{}',
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "audit_entries_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "example_runs" (
    "id" UUID NOT NULL DEFAULT gen_random_uuid(),
    "variantId" UUID NOT NULL,
    "answers" JSON NOT NULL,
    "done" BOOLEAN NOT NULL DEFAULT false,
    "report" JSON,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "example_runs_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "workers" (
    "id" UUID NOT NULL,
    "queues" TEXT[],
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "workers_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "timings" (
    "measure" TEXT NOT NULL,
    "queue" TEXT NOT NULL,
    "bound" DOUBLE PRECISION NOT NULL,
    "count" BIGINT NOT NULL,
    "seconds" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "timings_pkey" PRIMARY KEY ("measure","queue","bound")
);

-- CreateIndex
CREATE UNIQUE INDEX "users_email_key" ON "users"("email");

-- CreateIndex
CREATE UNIQUE INDEX "credentials_digest_key" ON "credentials"("digest");

-- CreateIndex
CREATE INDEX "credentials_userId_idx" ON "credentials"("userId");

-- CreateIndex
CREATE INDEX "one_time_links_userId_idx" ON "one_time_links"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "courses_slug_key" ON "courses"("slug");

-- CreateIndex
CREATE UNIQUE INDEX "sections_courseId_name_key" ON "sections"("courseId", "name");

-- CreateIndex
CREATE INDEX "enrolments_userId_idx" ON "enrolments"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "enrolments_courseId_studentNumber_key" ON "enrolments"("courseId", "studentNumber");

-- CreateIndex
CREATE UNIQUE INDEX "problems_courseId_slug_key" ON "problems"("courseId", "slug");

-- CreateIndex
CREATE UNIQUE INDEX "problem_versions_problemId_number_key" ON "problem_versions"("problemId", "number");

-- CreateIndex
CREATE UNIQUE INDEX "variants_versionId_seed_key" ON "variants"("versionId", "seed");

-- CreateIndex
CREATE UNIQUE INDEX "sets_courseId_slug_key" ON "sets"("courseId", "slug");

-- CreateIndex
CREATE UNIQUE INDEX "set_problems_setId_problemId_key" ON "set_problems"("setId", "problemId");

-- CreateIndex
CREATE INDEX "standings_userId_idx" ON "standings"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "standings_setProblemId_userId_key" ON "standings"("setProblemId", "userId");

-- CreateIndex
CREATE INDEX "submissions_standingId_score_number_idx" ON "submissions"("standingId", "score" DESC, "number");

-- CreateIndex
CREATE INDEX "submissions_status_signalledAt_idx" ON "submissions"("status", "signalledAt");

-- CreateIndex
CREATE INDEX "submissions_receivedAt_id_idx" ON "submissions"("receivedAt", "id");

-- CreateIndex
CREATE UNIQUE INDEX "submissions_standingId_number_key" ON "submissions"("standingId", "number");

-- CreateIndex
CREATE UNIQUE INDEX "submissions_standingId_idempotencyKey_key" ON "submissions"("standingId", "idempotencyKey");

-- CreateIndex
CREATE UNIQUE INDEX "gradings_submissionId_number_key" ON "gradings"("submissionId", "number");

-- CreateIndex
CREATE INDEX "part_results_setProblemId_status_partId_diagnosis_userId_idx" ON "part_results"("setProblemId", "status", "partId", "diagnosis", "userId");

-- CreateIndex
CREATE INDEX "review_tasks_setProblemId_idx" ON "review_tasks"("setProblemId");

-- CreateIndex
CREATE INDEX "regrade_requests_submissionId_idx" ON "regrade_requests"("submissionId");

-- CreateIndex
CREATE INDEX "regrade_requests_status_createdAt_idx" ON "regrade_requests"("status", "createdAt");

-- CreateIndex
CREATE INDEX "regrade_runs_setProblemId_idx" ON "regrade_runs"("setProblemId");

-- CreateIndex
CREATE INDEX "regrade_runs_status_idx" ON "regrade_runs"("status");

-- CreateIndex
CREATE INDEX "regrade_results_runId_done_standingId_idx" ON "regrade_results"("runId", "done", "standingId");

-- CreateIndex
CREATE INDEX "regrade_changes_runId_done_standingId_idx" ON "regrade_changes"("runId", "done", "standingId");

-- CreateIndex
CREATE INDEX "audit_entries_courseId_id_idx" ON "audit_entries"("courseId", "id");

-- CreateIndex
CREATE INDEX "audit_entries_subject_idx" ON "audit_entries"("subject");

-- AddForeignKey
ALTER TABLE "credentials" ADD CONSTRAINT "credentials_userId_fkey" FOREIGN KEY ("userId") REFERENCES "users"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "one_time_links" ADD CONSTRAINT "one_time_links_userId_fkey" FOREIGN KEY ("userId") REFERENCES "users"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "sections" ADD CONSTRAINT "sections_courseId_fkey" FOREIGN KEY ("courseId") REFERENCES "courses"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "enrolments" ADD CONSTRAINT "enrolments_courseId_fkey" FOREIGN KEY ("courseId") REFERENCES "courses"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "enrolments" ADD CONSTRAINT "enrolments_userId_fkey" FOREIGN KEY ("userId") REFERENCES "users"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "enrolments" ADD CONSTRAINT "enrolments_sectionId_fkey" FOREIGN KEY ("sectionId") REFERENCES "sections"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "problems" ADD CONSTRAINT "problems_courseId_fkey" FOREIGN KEY ("courseId") REFERENCES "courses"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "problem_versions" ADD CONSTRAINT "problem_versions_problemId_fkey" FOREIGN KEY ("problemId") REFERENCES "problems"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "problem_versions" ADD CONSTRAINT "problem_versions_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "users"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "variants" ADD CONSTRAINT "variants_versionId_fkey" FOREIGN KEY ("versionId") REFERENCES "problem_versions"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "sets" ADD CONSTRAINT "sets_courseId_fkey" FOREIGN KEY ("courseId") REFERENCES "courses"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "set_problems" ADD CONSTRAINT "set_problems_setId_fkey" FOREIGN KEY ("setId") REFERENCES "sets"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "set_problems" ADD CONSTRAINT "set_problems_problemId_fkey" FOREIGN KEY ("problemId") REFERENCES "problems"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "set_problems" ADD CONSTRAINT "set_problems_versionId_fkey" FOREIGN KEY ("versionId") REFERENCES "problem_versions"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "extensions" ADD CONSTRAINT "extensions_setId_fkey" FOREIGN KEY ("setId") REFERENCES "sets"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "extensions" ADD CONSTRAINT "extensions_userId_fkey" FOREIGN KEY ("userId") REFERENCES "users"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "standings" ADD CONSTRAINT "standings_setProblemId_fkey" FOREIGN KEY ("setProblemId") REFERENCES "set_problems"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "standings" ADD CONSTRAINT "standings_userId_fkey" FOREIGN KEY ("userId") REFERENCES "users"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "standings" ADD CONSTRAINT "standings_variantId_fkey" FOREIGN KEY ("variantId") REFERENCES "variants"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "drafts" ADD CONSTRAINT "drafts_standingId_fkey" FOREIGN KEY ("standingId") REFERENCES "standings"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "submissions" ADD CONSTRAINT "submissions_standingId_fkey" FOREIGN KEY ("standingId") REFERENCES "standings"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "submissions" ADD CONSTRAINT "submissions_variantId_fkey" FOREIGN KEY ("variantId") REFERENCES "variants"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "gradings" ADD CONSTRAINT "gradings_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "submissions"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "gradings" ADD CONSTRAINT "gradings_variantId_fkey" FOREIGN KEY ("variantId") REFERENCES "variants"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "gradings" ADD CONSTRAINT "gradings_graderId_fkey" FOREIGN KEY ("graderId") REFERENCES "users"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "gradings" ADD CONSTRAINT "gradings_regradeRunId_fkey" FOREIGN KEY ("regradeRunId") REFERENCES "regrade_runs"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "part_results" ADD CONSTRAINT "part_results_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "submissions"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "marks" ADD CONSTRAINT "marks_standingId_fkey" FOREIGN KEY ("standingId") REFERENCES "standings"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "marks" ADD CONSTRAINT "marks_markerId_fkey" FOREIGN KEY ("markerId") REFERENCES "users"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "review_tasks" ADD CONSTRAINT "review_tasks_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "submissions"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regrade_requests" ADD CONSTRAINT "regrade_requests_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "submissions"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regrade_requests" ADD CONSTRAINT "regrade_requests_resolverId_fkey" FOREIGN KEY ("resolverId") REFERENCES "users"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regrade_runs" ADD CONSTRAINT "regrade_runs_setProblemId_fkey" FOREIGN KEY ("setProblemId") REFERENCES "set_problems"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regrade_runs" ADD CONSTRAINT "regrade_runs_fromVersionId_fkey" FOREIGN KEY ("fromVersionId") REFERENCES "problem_versions"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regrade_runs" ADD CONSTRAINT "regrade_runs_versionId_fkey" FOREIGN KEY ("versionId") REFERENCES "problem_versions"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regrade_runs" ADD CONSTRAINT "regrade_runs_starterId_fkey" FOREIGN KEY ("starterId") REFERENCES "users"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regrade_results" ADD CONSTRAINT "regrade_results_runId_fkey" FOREIGN KEY ("runId") REFERENCES "regrade_runs"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regrade_results" ADD CONSTRAINT "regrade_results_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "submissions"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regrade_changes" ADD CONSTRAINT "regrade_changes_runId_fkey" FOREIGN KEY ("runId") REFERENCES "regrade_runs"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "regrade_changes" ADD CONSTRAINT "regrade_changes_standingId_fkey" FOREIGN KEY ("standingId") REFERENCES "standings"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "audit_entries" ADD CONSTRAINT "audit_entries_courseId_fkey" FOREIGN KEY ("courseId") REFERENCES "courses"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "audit_entries" ADD CONSTRAINT "audit_entries_actorId_fkey" FOREIGN KEY ("actorId") REFERENCES "users"("id") ON DELETE SET NULL ON UPDATE CASCADE;
-- Written by hand from here on.

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'Rows of % are never changed or deleted', TG_TABLE_NAME;
END $$;

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE ON problem_versions
  FOR EACH ROW EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE ON variants
  FOR EACH ROW EXECUTE FUNCTION refuse_change();
-- The one exception: staff's own trials go with a problem that is taken out of its set.
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE ON gradings FOR EACH ROW
  WHEN (current_setting('cotes.discarding_trials', true) IS DISTINCT FROM 'on')
  EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE ON audit_entries
  FOR EACH ROW EXECUTE FUNCTION refuse_change();

-- Summaries are kept by triggers, so that whoever adds a grading or changes a late credit cannot
-- leave them stale, and a worker needs one round trip.

CREATE FUNCTION score_of(points text, credit integer) RETURNS double precision
LANGUAGE sql IMMUTABLE AS $$
  SELECT (split_part(points, '/', 1)::numeric * credit
    / (coalesce(nullif(split_part(points, '/', 2), ''), '1')::numeric * 100))::double precision
$$;

-- The caller holds the standing's lock, so each query here sees every earlier grading.
CREATE FUNCTION recount_standing(standing uuid, rule "Counting") RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  best record;
  counted record;
BEGIN
  SELECT id, number, points, credit, score INTO best FROM submissions
  WHERE "standingId" = standing AND score IS NOT NULL ORDER BY score DESC, number LIMIT 1;
  IF rule = 'best' THEN
    counted := best;
  ELSE
    SELECT id, number, points, credit, score INTO counted FROM submissions
    WHERE "standingId" = standing AND score IS NOT NULL ORDER BY number DESC LIMIT 1;
  END IF;
  UPDATE standings
  SET "countedId" = counted.id, points = counted.points, credit = counted.credit,
    score = counted.score, "bestNumber" = best.number, "bestScore" = best.score
  WHERE id = standing AND ("countedId", points, credit, "bestNumber", "bestScore")
    IS DISTINCT FROM (counted.id, counted.points, counted.credit, best.number, best.score);
END $$;

CREATE FUNCTION adopt_grading() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  standing uuid;
  attempt integer;
BEGIN
  UPDATE submissions
  SET status = 'graded', failure = NULL, "gradingId" = NEW.id, points = NEW.points
  WHERE id = NEW."submissionId" RETURNING "standingId", number INTO standing, attempt;
  IF NEW.number > 1 THEN
    DELETE FROM part_results WHERE "submissionId" = NEW."submissionId";
  END IF;
  INSERT INTO part_results
    ("submissionId", "setProblemId", "userId", attempt,
      "partId", status, score, "maxScore", diagnosis, "readAs", gist)
  SELECT NEW."submissionId", standings."setProblemId", standings."userId", attempt, part.*
  FROM standings, jsonb_to_recordset(NEW.parts) AS part
    ("partId" text, status text, score float8, "maxScore" float8, diagnosis text, "readAs" text, gist text)
  WHERE standings.id = standing;
  RETURN NULL;
END $$;

CREATE TRIGGER adopt AFTER INSERT ON gradings FOR EACH ROW EXECUTE FUNCTION adopt_grading();

CREATE FUNCTION score_submission() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW.score := score_of(NEW.points, NEW.credit);
  RETURN NEW;
END $$;

CREATE TRIGGER score BEFORE UPDATE OF points, credit ON submissions
  FOR EACH ROW EXECUTE FUNCTION score_submission();

CREATE FUNCTION summarise_submission() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  rule "Counting";
BEGIN
  UPDATE standings
  SET attempts = attempts + (OLD.status = 'failed')::int - (NEW.status = 'failed')::int,
    graded = graded + (NEW.status = 'graded')::int - (OLD.status = 'graded')::int
  FROM set_problems JOIN sets ON sets.id = set_problems."setId"
  WHERE standings.id = NEW."standingId" AND set_problems.id = standings."setProblemId"
  RETURNING sets.counting INTO rule;
  PERFORM recount_standing(NEW."standingId", rule);
  PERFORM pg_notify('submission_settled', NEW.id::text);
  RETURN NULL;
END $$;

CREATE TRIGGER summarise AFTER UPDATE OF status, points, credit ON submissions FOR EACH ROW
  WHEN (OLD.status IN ('graded', 'failed') OR NEW.status IN ('graded', 'failed'))
  EXECUTE FUNCTION summarise_submission();

CREATE FUNCTION recount_set() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  standing uuid;
BEGIN
  FOR standing IN
    SELECT standings.id FROM standings JOIN set_problems ON set_problems.id = "setProblemId"
    WHERE "setId" = NEW.id ORDER BY standings.id FOR NO KEY UPDATE OF standings
  LOOP
    PERFORM recount_standing(standing, NEW.counting);
  END LOOP;
  RETURN NULL;
END $$;

CREATE TRIGGER recount AFTER UPDATE OF counting ON sets FOR EACH ROW
  WHEN (OLD.counting <> NEW.counting) EXECUTE FUNCTION recount_set();
