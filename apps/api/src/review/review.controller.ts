import { reviewRoutes as routes } from '@cotes/contracts';
import { Controller } from '@nestjs/common';
import type { Call, Reply } from '../http/call';
import { Handles } from '../http/handles';
import { HistoryService } from './history.service';
import { ListingService } from './listing.service';
import { MarksService } from './marks.service';
import { QueueService } from './queue.service';

@Controller()
export class ReviewController {
  constructor(
    private readonly past: HistoryService,
    private readonly listing: ListingService,
    private readonly marks: MarksService,
    private readonly tasks: QueueService,
  ) {}

  @Handles(routes.submissions)
  submissions(call: Call<typeof routes.submissions>): Reply<typeof routes.submissions> {
    return this.listing.list(call);
  }

  @Handles(routes.queue)
  queue(call: Call<typeof routes.queue>): Reply<typeof routes.queue> {
    return this.tasks.list(call);
  }

  @Handles(routes.item)
  item(call: Call<typeof routes.item>): Reply<typeof routes.item> {
    return this.marks.item(call);
  }

  @Handles(routes.mark)
  mark(call: Call<typeof routes.mark>): Reply<typeof routes.mark> {
    return this.marks.mark(call);
  }

  @Handles(routes.unmark)
  unmark(call: Call<typeof routes.unmark>): Reply<typeof routes.unmark> {
    return this.marks.unmark(call);
  }

  @Handles(routes.history)
  history(call: Call<typeof routes.history>): Reply<typeof routes.history> {
    return this.past.gradings(call);
  }

  @Handles(routes.retry)
  retry(call: Call<typeof routes.retry>): Reply<typeof routes.retry> {
    return this.tasks.retry(call);
  }

  @Handles(routes.audit)
  audit(call: Call<typeof routes.audit>): Reply<typeof routes.audit> {
    return this.past.audit(call);
  }
}
