import { Module } from '@nestjs/common';
import { HistoryService } from './history.service';
import { ListingService } from './listing.service';
import { MarksService } from './marks.service';
import { QueueService } from './queue.service';
import { RegradeRequestsController } from './requests.controller';
import { RequestsService } from './requests.service';
import { ReviewController } from './review.controller';

@Module({
  controllers: [RegradeRequestsController, ReviewController],
  providers: [HistoryService, ListingService, MarksService, QueueService, RequestsService],
})
export class ReviewModule {}
